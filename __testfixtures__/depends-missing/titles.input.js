it('creates a cart', () => {});

/** @depends create a cart */
it('adds', () => {});
