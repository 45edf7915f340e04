import { describe as feature, expect, test as base } from 'vitest';
import { withBrowser, withDatabase } from './fixtures.js';

const withCart = base.extend({ cart: async ({}, use) => use([]) });
const onLinux = process.platform === 'linux' ? base : base.skip;

feature('cart', () => {
  /** @expectedException RangeError */
  base('renamed on import', () => {
    pay(-1);
  });

  /** @expectedException RangeError */
  withCart.only('extended', ({ cart }) => {
    pay(cart);
  });

  /** @expectedException RangeError */
  onLinux('chosen', () => {
    pay(-1);
  });

  /** @expectedException RangeError */
  withDatabase('extended in another file', ({ rows }) => {
    pay(rows);
  });
});

/** @expectedException RangeError */
withBrowser('a group is no test', () => {
  base('pays', () => {});
});
