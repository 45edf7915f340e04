// data/fceed40 is a project whose baseline that release wrote, and fceed40-interface.json is what the release offered.
import { join } from 'node:path';
import { expect, it } from 'vitest';
import * as library from '../src/index.ts';
import released from './data/fceed40-interface.json';
import { createProject, readTree } from './support/project.js';

const FILES = readTree(join(import.meta.dirname, 'data/fceed40'));
const project = createProject(FILES);
const { cwd } = project;

it('opens its settings and its baseline, which still holds every finding', async () => {
  const accepted = JSON.parse(FILES['testshift-baseline.json']).findings.reduce((sum, { count }) => sum + count, 0);
  expect(await library.lint({ cwd })).toMatchObject({
    findings: [],
    baselined: accepted,
    passed: true,
    filesChecked: 2,
  });
});

it('writes that baseline anew as it was', () => {
  const copy = createProject(FILES);
  expect(copy.testshift('lint', '--update-baseline').status).toBe(0);
  expect(readTree(copy.cwd)).toEqual(FILES);
});

it('keeps its exports, rule ids and result fields', async () => {
  const migration = await library.migrate({ cwd, dryRun: true });
  const values = {
    rule: library.rules[0],
    lint: await library.lint({ cwd, paths: ['tests'], baseline: 'ignore', maxWarnings: 1, jobs: 1 }),
    migrate: migration,
    finding: migration.findings[0],
    change: migration.changes[0],
    target: migration.targets[0],
    migrateSource: await library.migrateSource('<?php', {
      cwd,
      path: 'tests/ATest.php',
      unsafe: true,
      reportOnly: true,
    }),
    deps: await library.deps({ cwd }),
  };
  for (const [name, keys] of Object.entries(released.keys))
    expect(Object.keys(values[name]), name).toEqual(expect.arrayContaining(keys));
  expect(Object.keys(library)).toEqual(expect.arrayContaining(released.exports));
  expect(library.rules.map(({ id }) => id)).toEqual(expect.arrayContaining(released.rules));
  expect(values.lint.sourceLine(values.lint.findings[0])).toBe('    /** @expectedException \\LogicException */');
});

it.each(Object.entries(released.flags))('keeps the flags of %s', (command, flags) => {
  const help = project.testshift(command, '--help').stdout.split(/[\s,]+/);
  expect(help).toEqual(expect.arrayContaining(['--help', ...flags]));
});

it.each([
  ['lint --no-baseline --format checkstyle --max-warnings 9 --jobs 2', 1],
  ['lint --only empty-test --skip removed-api --no-baseline --max-warnings 1 --framework jest', 0],
  ['migrate --check --from 8 --to 10 --keep-annotations --unsafe', 1],
  ['migrate --dry-run --no-keep-annotations --prettier', 0],
  ['deps --format dot --to 9', 0],
])('runs %s', (command, status) => {
  expect(project.testshift(...command.split(' ')).status).toBe(status);
  expect(readTree(cwd)).toEqual(FILES);
});
