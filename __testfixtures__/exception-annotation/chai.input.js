import { expect } from 'chai';

describe('cart', () => {
  /** @expectedException RangeError empty */
  it('refuses', () => {
    checkout([]);
  });
});
