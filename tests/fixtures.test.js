import { existsSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { migrateSource, rules } from '../src/index.ts';
import { FIXTURES, INSTALLED_PACKAGE } from './support/fixtures.js';
import { createProject } from './support/project.js';

const { cwd } = createProject(INSTALLED_PACKAGE);

describe.each(FIXTURES)('$title', ({ input, outputPath, findingsPath, fileName, options }) => {
  const run = (source, more) => migrateSource(source, { ...options, cwd, path: fileName, ...more });

  it('gives its output', async () => {
    const result = await run(input);
    expect(result.errors).toEqual([]);
    if (existsSync(outputPath)) await expect(result.output).toMatchFileSnapshot(outputPath);
    else expect(result.output).toBe(input);
  });

  it('gives its findings', async () => {
    const { findings } = await run(input, { reportOnly: true });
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
    // Later passes skip most rules, which must cost no finding.
    expect(first.findings).toEqual(
      expect.arrayContaining(second.findings.filter(({ severity }) => severity !== 'notice')),
    );
  });
});

it('has a basic fixture for every rule', () => {
  const covered = FIXTURES.filter(({ name }) => name.startsWith('basic')).map(({ rule }) => rule);
  expect(covered.sort()).toEqual(rules.map(({ id }) => id).sort());
});
