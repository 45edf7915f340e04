import { resolve } from 'node:path';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { absolutePath } from '../src/util/paths.ts';

const path = fc
  .array(fc.constantFrom('/', '.', '..', 'tests', 'é a', '\\', '\n'), { maxLength: 6 })
  .map((parts) => parts.join(''));

it('makes a path absolute as Node does', () =>
  fc.assert(
    fc.property(fc.constantFrom(resolve('/'), resolve('/project')), path, (folder, given) => {
      expect(absolutePath(folder, given)).toBe(resolve(folder, given));
    }),
    { seed: 1, numRuns: 1000 },
  ));
