import { expect, it } from 'vitest';
import { compareDoublePrograms } from '../support/double-programs.js';

it('keeps the outcomes and return values of random programs of doubles, with no notice from PHPUnit', async () => {
  const { passed, failed } = await compareDoublePrograms(1, 60);
  expect(passed).toBeGreaterThan(100);
  expect(failed).toBeGreaterThan(40);
});
