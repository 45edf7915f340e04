test('creates', () => {});

/** @depends creates */
test('adds', () => {});
