import { beforeEach, describe, expect, it } from '@jest/globals';

it('counts by a literal', () => {
  expect(() => {
    expect.assertions(2);
    expect(total()).toBe(0);
    pay(-1);
  }).toThrow(RangeError);
});

it('counts by an expression', async () => {
  const outcome = (async () => {
    expect.assertions((isStrict ? 1 : 0) + 2);
    await pay(-1);
  })();
  await expect(outcome).rejects.toThrow(RangeError);
  await expect(outcome).rejects.toThrow('negative');
});

describe('with a shared count', () => {
  beforeEach(() => expect.assertions(1));

  /** @expectedException RangeError */
  it('is left', () => {
    expect(total()).toBe(0);
    pay(-1);
  });
});
