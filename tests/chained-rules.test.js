// One fix often writes what another rule has to take further. These classes mix the methods of all rules' fixtures.
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { migrate } from '../src/index.ts';
import { PhpFile } from '../src/php/file.ts';
import { FIXTURES } from './support/fixtures.js';
import { createProject } from './support/project.js';

const SAMPLES = FIXTURES.filter(({ extension, input, output }) => extension === 'php' && input !== output)
  .map(({ input }) => new PhpFile('CartTest.php', input))
  .flatMap((file) => file.classes.filter(({ name, namespace }) => name === 'CartTest' && namespace.name === ''));

/** One class with the methods and imports of several. Of two with one name, the first stays. */
function mix(types) {
  const firstOfEach = (entries) => [...new Map(entries.toReversed()).values()].reverse();
  const imports = firstOfEach(
    types
      .flatMap(({ namespace }) => namespace.imports.filter(({ kind }) => kind === 'class'))
      .map(({ alias, name }) => [alias, `use ${name} as ${alias};\n`]),
  );
  const methods = firstOfEach(
    types.flatMap((type) => type.methods).map((method) => [method.key, `    ${method.file.slice(method)}\n`]),
  );
  return `<?php\n\n${imports.join('')}\nclass CartTest extends \\PHPUnit\\Framework\\TestCase\n{\n${methods.join('\n')}}\n`;
}

const source = fc.array(fc.constantFrom(...SAMPLES), { minLength: 2, maxLength: 5 }).map(mix);

it.each([false, true])('leaves nothing for a second run, with complete: %s', (complete) =>
  fc.assert(
    fc.asyncProperty(source, fc.constantFrom(5, 7, 9), fc.constantFrom(9, 10, 11, 12, 13), async (text, from, to) => {
      const options = { cwd: createProject({ 'CartTest.php': text }).cwd, from, to, complete };
      const first = await migrate(options);
      const second = await migrate(options);
      expect([...first.errors, ...second.errors, ...second.changes]).toEqual([]);
      expect(first.findings.filter(({ fix, severity }) => fix === 'safe' && severity !== 'notice')).toEqual([]);
      expect(first.findings).toEqual(
        expect.arrayContaining(second.findings.filter(({ severity }) => severity !== 'notice')),
      );
    }),
    { seed: Number(process.env.FUZZ_SEED ?? 1), numRuns: 120 },
  ),
);
