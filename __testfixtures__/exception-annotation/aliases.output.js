import { describe as feature, expect, test as base } from 'vitest';
import { withBrowser, withDatabase } from './fixtures.js';

const withCart = base.extend({ cart: async ({}, use) => use([]) });
const onLinux = process.platform === 'linux' ? base : base.skip;

feature('cart', () => {
  base('renamed on import', () => {
    expect(() => {
      pay(-1);
    }).toThrow(RangeError);
  });

  withCart.only('extended', ({ cart }) => {
    expect(() => {
      pay(cart);
    }).toThrow(RangeError);
  });

  onLinux('chosen', () => {
    expect(() => {
      pay(-1);
    }).toThrow(RangeError);
  });

  withDatabase('extended in another file', ({ rows }) => {
    expect(() => {
      pay(rows);
    }).toThrow(RangeError);
  });
});

/** @expectedException RangeError */
withBrowser('a group is no test', () => {
  base('pays', () => {});
});
