// Each suite in data/ runs on an old PHPUnit, is migrated, and runs on the new one.
//
// A test's name says how it ends before: …Fails, …Skips, or else it passes. One named …Changes ends otherwise
// afterwards, and the report has to name it. «a¦b» is a in the suite and b in its twin, where that test must fail.
//
// suite.json holds `about`, `from` and `targets`, and may hold:
//   complete         migrate with --complete. Classes may then be renamed, so tests go by their own names
//   clean            PHPUnit prints no notice of its own either
//   present, absent  text that the migrated files must, or must not, hold
//   messages         text that the output on the target must hold, such as a failure's message
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { migrate } from '../../src/index.ts';
import { runPhpunit } from '../support/phpunit.js';
import { createProject, readTree } from '../support/project.js';

const DATA = join(import.meta.dirname, 'data');
const SUITES = readdirSync(DATA)
  .filter((name) => existsSync(join(DATA, name, 'suite.json')))
  .map((name) => ({ name, ...JSON.parse(readFileSync(join(DATA, name, 'suite.json'), 'utf8')) }));
const CHOICE = /«([^¦]*)¦([^»]*)»/g;

const methodOf = (test) => test.split(' with data set ')[0];
const byName = (test) => (/Fails/.test(test) ? 'failed' : /Skips/.test(test) ? 'skipped' : 'passed');
const without = (outcomes, pattern) => Object.entries(outcomes).filter(([test]) => !pattern.test(methodOf(test)));
const expand = (files, choice) =>
  Object.fromEntries(Object.entries(files).map(([path, text]) => [path, text.replace(CHOICE, choice)]));

/** The names of the methods that hold a choice, in their body or their doc block. */
const twinnedMethods = (files) =>
  Object.values(files)
    .flatMap((text) => text.split(/\n\n(?= {4}(?:\/\*|public))/))
    .flatMap((member) => (member.includes('«') ? (/function (test\w+)/.exec(member)?.[1] ?? []) : []));

for (const { name, from, targets, complete, clean, present = [], absent = [], messages = [] } of SUITES)
  describe(`${name}, from PHPUnit ${from}`, () => {
    const { 'suite.json': _, ...files } = readTree(join(DATA, name));
    const twinned = twinnedMethods(files);
    const variants = { suite: expand(files, '$1'), ...(twinned.length > 0 && { twin: expand(files, '$2') }) };
    const kept = (outcomes) =>
      without(outcomes, /Changes/)
        .map(([test, outcome]) => `${complete ? test.slice(test.indexOf('::')) : test}: ${outcome}`)
        .sort();
    const before = {};
    beforeAll(() => {
      for (const variant in variants) before[variant] = runPhpunit(createProject(variants[variant]), from);
    });

    it('ends as its names say', () => {
      const outcomes = Object.entries(before.suite.outcomes);
      expect(outcomes.filter(([test, outcome]) => outcome !== byName(methodOf(test)))).toEqual([]);
    });

    it.runIf(variants.twin)('has twins that fail', () => {
      const { outcomes } = before.twin;
      const failing = Object.keys(outcomes).filter((test) => outcomes[test] === 'failed');
      expect(twinned.filter((method) => !failing.some((test) => methodOf(test).endsWith(`::${method}`)))).toEqual([]);
    });

    describe.each(targets)('on PHPUnit %i', (to) => {
      it.each(Object.keys(variants))('the %s keeps every outcome, or the report names the test', async (variant) => {
        const project = createProject(variants[variant]);
        const options = { cwd: project.cwd, from, to, complete };
        const { findings, errors } = await migrate(options);
        expect(errors).toEqual([]);
        const text = Object.values(readTree(project.cwd)).join('');
        const { outcomes, output, status } = runPhpunit(project, to);
        const old = before[variant].outcomes;

        expect(kept(outcomes), output).toEqual(kept(old));
        const changed = Object.keys(old).filter(
          (test) => /Changes/.test(methodOf(test)) && outcomes[test] !== old[test],
        );
        const isNamed = (test) => findings.some((finding) => finding.test === test || finding.concerns?.includes(test));
        expect(changed.filter((test) => !isNamed(methodOf(test)))).toEqual([]);
        if (to >= 11) expect(output).not.toMatch(/PHPUnit (test runner )?(Deprecation|Warning)/i);
        if (clean) expect(output).not.toMatch(/PHPUnit Notice/i);
        if (before[variant].status === 0 && changed.length === 0) expect(status, output).toBe(0);
        expect((await migrate({ ...options, dryRun: true })).changes).toEqual([]);
        if (variant === 'twin') return;
        expect(present.filter((piece) => !text.includes(piece))).toEqual([]);
        expect(absent.filter((piece) => text.includes(piece))).toEqual([]);
        expect(
          messages.filter((piece) => !output.includes(piece)),
          output,
        ).toEqual([]);
      });
    });
  });

describe('groups', () => {
  const files = expand(readTree(join(DATA, 'metadata')), '$1');
  const members = (project, major) =>
    ['fast', 'two words', 'BUG-7', 'whole-class', 'from-trait', 'small', 'large'].map((group) =>
      Object.keys(runPhpunit(project, major, { args: ['--group', group] }).outcomes).sort(),
    );

  it.each([10, 11])('hold the same tests on PHPUnit %i', async (to) => {
    const project = createProject(files);
    const before = members(project, 9);
    await migrate({ cwd: project.cwd, from: 9, to });
    expect(members(project, to)).toEqual(before);
  });
});

describe('--keep-annotations', () => {
  it('gives a suite that runs on 9 and 11 alike', async () => {
    const project = createProject(expand(readTree(join(DATA, 'metadata')), '$1'));
    const before = runPhpunit(project, 9).outcomes;
    await migrate({ cwd: project.cwd, to: 11, keepAnnotations: true });
    for (const major of [9, 11])
      expect(Object.fromEntries(without(runPhpunit(project, major).outcomes, /Changes/))).toEqual(
        Object.fromEntries(without(before, /Changes/)),
      );
  });
});
