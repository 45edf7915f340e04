/** @depends pays */
it('adds', () => {});

/** @depends adds */
it('pays', () => {});
