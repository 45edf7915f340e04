import { applyPatch } from 'diff';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { migrate, migrateSource } from '../src/index.ts';
import { PhpFile } from '../src/php/file.ts';
import { phpTestClass } from './support/generators.js';
import { createProject } from './support/project.js';

const project = createProject();
const run = (source, to) => migrateSource(source, { cwd: project.cwd, path: 'CartTest.php', from: 7, to });
const forAll = (check) =>
  fc.assert(fc.asyncProperty(phpTestClass, fc.constantFrom(8, 9, 11, 13), check), { seed: 1, numRuns: 150 });

it('gives output that parses', () =>
  forAll(async (source, to) => {
    const { output, errors } = await run(source, to);
    const file = new PhpFile('CartTest.php', output);
    expect(errors).toEqual([]);
    expect(file.methods.filter((method) => file.body(method).unparsed > 0)).toEqual([]);
  }));

it('changes nothing in a second run', () =>
  forAll(async (source, to) => {
    const { output } = await run(source, to);
    expect((await run(output, to)).output).toBe(output);
  }));

it('keeps the bytes outside its edits, and the line ends', () =>
  forAll(async (source, to) => {
    const kept = (text) =>
      text.match(/keep\([^;)]*\)|\* (Prose\.|@param int \$a|@retry 3)(?=\s)|class CartTest.*|\} \/\/ é end$/g);
    const lineEnds = (text) => new Set(text.match(/\r?\n/g));
    const { output } = await run(source, to);
    expect(kept(output)).toEqual(kept(source));
    expect(lineEnds(output)).toEqual(lineEnds(source));
  }));

it('prints a patch that gives what a real run writes', () =>
  forAll(async (source, to) => {
    const options = { cwd: project.write({ 'CartTest.php': source }).cwd, from: 7, to };
    const [change] = (await migrate({ ...options, dryRun: true })).changes;
    await migrate(options);
    expect(change ? applyPatch(source, change.diff, { autoConvertLineEndings: false }) : source).toBe(
      project.read('CartTest.php'),
    );
  }));
