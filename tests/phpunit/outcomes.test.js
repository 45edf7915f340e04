// Each suite in data/ runs on an old PHPUnit, is migrated, and runs on the new one.
//
// A test's name says how it ends before: …Fails, …Skips, or else it passes. One named …Changes ends otherwise
// afterwards, and the report has to name it. «a¦b» is a in the suite and b in its twin, where that test must fail.
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { migrate } from '../../src/index.ts';
import { runPhpunit } from '../support/phpunit.js';
import { createProject, readTree } from '../support/project.js';

const SUITES = [
  { name: 'exceptions', from: 8, targets: [8, 9, 13] },
  { name: 'phpunit-5', from: 5, targets: [8, 9, 11, 13] },
  { name: 'assertions', from: 7, targets: [8, 9, 10, 11, 12, 13] },
  { name: 'doubles', from: 9, targets: [9, 10, 11, 12, 13] },
  { name: 'metadata', from: 9, targets: [10, 11, 12, 13] },
];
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

describe.each(SUITES)('$name, from PHPUnit $from', ({ name, from, targets }) => {
  const files = readTree(join(import.meta.dirname, 'data', name));
  const variants = { suite: expand(files, '$1'), twin: expand(files, '$2') };
  const before = {};
  beforeAll(() => {
    for (const variant in variants) before[variant] = runPhpunit(createProject(variants[variant]), from).outcomes;
  });

  it('ends as its names say', () => {
    const outcomes = Object.entries(before.suite);
    expect(outcomes.filter(([test, outcome]) => outcome !== byName(methodOf(test)))).toEqual([]);
  });

  it('has twins that fail', () => {
    const failing = Object.keys(before.twin).filter((test) => before.twin[test] === 'failed');
    const methods = twinnedMethods(files);
    expect(methods.length).toBeGreaterThan(5);
    expect(methods.filter((method) => !failing.some((test) => methodOf(test).endsWith(`::${method}`)))).toEqual([]);
  });

  describe.each(targets)('on PHPUnit %i', (to) => {
    it.each(Object.keys(variants))('the %s keeps every outcome, or the report names the test', async (variant) => {
      const project = createProject(variants[variant]);
      const options = { cwd: project.cwd, from, to };
      const { findings, errors } = await migrate(options);
      const { outcomes, output } = runPhpunit(project, to);

      expect(errors).toEqual([]);
      expect(Object.fromEntries(without(outcomes, /Changes/))).toEqual(
        Object.fromEntries(without(before[variant], /Changes/)),
      );
      const changed = Object.keys(before[variant]).filter((test) => outcomes[test] !== before[variant][test]);
      expect(changed.filter((test) => !findings.some((finding) => finding.test === methodOf(test)))).toEqual([]);
      if (to >= 11) expect(output).not.toMatch(/PHPUnit (test runner )?(Deprecation|Warning)/i);
      expect((await migrate({ ...options, dryRun: true })).changes).toEqual([]);
    });
  });
});

describe('groups', () => {
  const files = expand(readTree(join(import.meta.dirname, 'data/metadata')), '$1');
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
    const project = createProject(expand(readTree(join(import.meta.dirname, 'data/metadata')), '$1'));
    const before = runPhpunit(project, 9).outcomes;
    await migrate({ cwd: project.cwd, to: 11, keepAnnotations: true });
    for (const major of [9, 11])
      expect(Object.fromEntries(without(runPhpunit(project, major).outcomes, /Changes/))).toEqual(
        Object.fromEntries(without(before, /Changes/)),
      );
  });
});
