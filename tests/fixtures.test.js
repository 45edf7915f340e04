import { existsSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { selectableNames } from '../src/engine/selection/select-rules.ts';
import { lint, migrateSource, rules } from '../src/index.ts';
import { RULES } from '../src/rules/index.ts';
import { checksOf } from '../src/rules/rule.ts';
import { FIXTURES, INSTALLED_PACKAGE } from './support/fixtures.js';
import { createProject } from './support/project.js';

const NAMES = selectableNames();
const { cwd } = createProject(INSTALLED_PACKAGE);

describe.each(FIXTURES)('$title', ({ rule, input, outputPath, findingsPath, fileName, options }) => {
  const run = (source, more) => migrateSource(source, { ...options, cwd, path: fileName, ...more });

  const lintSource = (source) => lint({ ...options, cwd: createProject({ [fileName]: source }).cwd });

  it('gives its output', async () => {
    const result = await run(input);
    expect(result.errors).toEqual([]);
    if (existsSync(outputPath)) await expect(result.output).toMatchFileSnapshot(outputPath);
    else expect(result.output).toBe(input);
  });

  it('gives its findings', async () => {
    const { findings } = await (rule === 'stand-in' ? lintSource : run)(input, { reportOnly: true });
    expect(findings.filter(({ kind }) => !NAMES.includes(kind))).toEqual([]);
    expect(findings.filter((finding) => finding.rule === 'removed-api' && finding.kind === 'removed-api')).toEqual([]);
    expect(
      findings.map(({ message }) => message.replace(/ This concerns .*/, '')).filter((message) => message.length > 360),
    ).toEqual([]);
    const lines = findings.map(({ line, severity, message, rule }) => `${line}: ${severity}: ${message} [${rule}]\n`);
    await expect(lines.join('')).toMatchFileSnapshot(findingsPath);
  });

  it.each([
    ['its rule', {}],
    ['all rules', { only: undefined }],
    ['all rules, for PHPUnit 13', { only: undefined, to: 13 }],
  ])('is not changed by a second run of %s', async (_, more) => {
    const first = await run(input, more);
    const second = await run(first.output, more);
    expect([...first.errors, ...second.errors]).toEqual([]);
    expect(second.output).toBe(first.output);
    expect(first.findings).toEqual(
      expect.arrayContaining(second.findings.filter(({ severity }) => severity !== 'notice')),
    );
  });
});

it('has no kind that is also a rule id or that a suppression comment cannot name', () => {
  const kinds = RULES.flatMap(checksOf).flatMap((check) => Object.keys(check.kinds ?? {}));
  expect(kinds.filter((kind) => rules.some(({ id }) => id === kind) || !/^[a-z]+(-[a-z\d]+)+$/.test(kind))).toEqual([]);
});

it('has a basic fixture for every rule', () => {
  const covered = FIXTURES.filter(({ name }) => name.startsWith('basic')).map(({ rule }) => rule);
  expect(covered.sort()).toEqual(rules.map(({ id }) => id).sort());
});
