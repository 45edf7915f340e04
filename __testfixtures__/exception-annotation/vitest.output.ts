import { test, expect } from 'vitest';

test('refuses', () => {
  let thrown: unknown;
  try {
    checkout(null);
  } catch (error) {
    thrown = error;
  }
  expect(thrown).toBeInstanceOf(TypeError);
  expect(thrown).toHaveProperty('message', expect.stringContaining('not a cart'));
});

test.skip('refuses later', async () => {
  await expect(async () => {
    await checkout(null);
  }).rejects.toThrow(TypeError);
});
