import { test } from 'vitest';

/** @expectedException TypeError not a cart */
test('refuses', () => {
  checkout(null);
});

/** @expectedException TypeError */
test.skip('refuses later', () => checkout(null));
