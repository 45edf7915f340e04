import { it } from 'vitest';
import { compareDoublePrograms } from '../support/double-programs.js';
import { fuzzRounds } from '../support/fuzz.js';

it('keeps the outcomes and return values of random programs of doubles', async () => {
  for (const seed of fuzzRounds()) await compareDoublePrograms(seed, 80);
});
