import { beforeEach, describe, expect, it } from '@jest/globals';

/** @expectedException RangeError */
it('counts by a literal', () => {
  expect.assertions(1);
  expect(total()).toBe(0);
  pay(-1);
});

/**
 * @expectedException RangeError
 * @expectedExceptionMessage negative
 */
it('counts by an expression', async () => {
  expect.assertions(isStrict ? 1 : 0);
  await pay(-1);
});

describe('with a shared count', () => {
  beforeEach(() => expect.assertions(1));

  /** @expectedException RangeError */
  it('is left', () => {
    expect(total()).toBe(0);
    pay(-1);
  });
});
