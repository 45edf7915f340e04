import { expect } from 'chai';

describe('cart', () => {
  it('refuses', () => {
    expect(() => {
      checkout([]);
    }).to.throw(RangeError, 'empty');
  });
});
