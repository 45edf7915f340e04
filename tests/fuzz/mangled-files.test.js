// Cut and mangled files. Each is either refused as unparsable, or migrated for good: no rule may fail on it.
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { isSupportedName } from '../../src/engine/single-source.ts';
import { migrateSource } from '../../src/index.ts';
import { parseJsonOrNothing } from '../../src/util/json.ts';
import { FIXTURES } from '../support/fixtures.js';
import { fuzzRounds } from '../support/fuzz.js';
import { createProject, REPOSITORY, readTree } from '../support/project.js';

const SAMPLES = [
  ...FIXTURES.map(({ fileName, input }) => [fileName, input]),
  ...Object.entries(readTree(join(REPOSITORY, 'tests/phpunit/data')))
    .filter(([path]) => isSupportedName(path))
    .map(([path, text]) => [path, text.replace(/«|¦[^»]*»/g, '')]),
];
const SPLINTERS = [
  ...'{}()[]\'"`$,;#@\\\n\r\0é',
  '/*',
  '*/',
  '/**',
  '//',
  '?>',
  '<?php ',
  '<<<A\n',
  '#[',
  '->',
  '::',
  '...',
  ' static ',
  '',
];
const damage = fc.record({
  at: fc.nat(),
  length: fc.constantFrom(0, 0, 1, 5, 40, 1e6),
  text: fc.constantFrom(...SPLINTERS),
});

const mangle = (source, { at, length, text }) =>
  source.slice(0, at % (source.length + 1)) + text + source.slice((at % (source.length + 1)) + length);

it('survives any damage to a file', async () => {
  const { cwd } = createProject();
  const cases = fc.tuple(
    fc.constantFrom(...SAMPLES),
    fc.array(damage, { minLength: 1, maxLength: 3 }),
    fc.constantFrom(9, 11, 13),
  );
  for (const seed of fuzzRounds()) {
    for (const [[path, sample], damages, to] of fc.sample(cases, { seed, numRuns: 100, unbiased: true })) {
      const source = damages.reduce(mangle, sample);
      const run = (text) => migrateSource(text, { cwd, path, from: 5, to });
      const about = `seed ${seed}, --to ${to}:\n${source}`;
      // The target is read from such a manifest, so the whole run is refused.
      if (path === 'composer.json' && source.includes('phpunit') && parseJsonOrNothing(source) === undefined) {
        await expect(run(source), about).rejects.toThrow('composer.json: not valid JSON');
        continue;
      }
      const { output, errors } = await run(source);
      expect(
        errors.filter(({ message }) => !/^cannot be parsed|would not parse/.test(message)),
        about,
      ).toEqual([]);
      expect(errors.length > 0 ? source : (await run(output)).output, about).toBe(output);
    }
  }
});
