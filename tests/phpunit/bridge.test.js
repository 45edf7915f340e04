// The suite runs under the real symfony/phpunit-bridge on PHPUnit 9, and after the migration without it.
import { join } from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import { installComposerPackage } from '../../scripts/install.js';
import { migrate } from '../../src/index.ts';
import { runPhpunit } from '../support/phpunit.js';
import { createProject, readTree } from '../support/project.js';

const FILES = readTree(join(import.meta.dirname, 'data/bridge'));
const LISTENER = '<listeners><listener class="Symfony\\Bridge\\PhpUnit\\SymfonyTestsListener"/></listeners>';
const configuration = (attributes, more = '') =>
  `<phpunit ${attributes}><testsuites><testsuite name="all"><directory>.</directory></testsuite></testsuites>${more}</phpunit>`;

let before;
beforeAll(() => {
  const program = installComposerPackage('symfony/phpunit-bridge:~6.4.0', 'phpunit-bridge', 'simple-phpunit');
  const bootstrap = join(program, '../../autoload.php');
  const project = createProject({ ...FILES, 'phpunit.xml': configuration(`bootstrap="${bootstrap}"`, LISTENER) });
  before = runPhpunit(project, 9, { php: ['-d', 'error_reporting=24575'] }).outcomes;
}, 120_000);

it('ends as its names say under the bridge', () => {
  expect(Object.keys(before)).toHaveLength(12);
  for (const [test, outcome] of Object.entries(before))
    expect(outcome, test).toBe(test.includes('Fails') ? 'failed' : 'passed');
});

it.each([11, 13])('keeps every outcome on PHPUnit %i, which reports no deprecation of a legacy test', async (to) => {
  const source = '<source ignoreSuppressionOfDeprecations="true"><include><directory>.</directory></include></source>';
  const project = createProject({ ...FILES, 'phpunit.xml': configuration('', source) });
  const { errors } = await migrate({ cwd: project.cwd, from: 9, to, complete: true });
  expect(errors).toEqual([]);
  const { outcomes, output } = runPhpunit(project, to);
  expect(outcomes, output).toEqual(before);
  expect(output).not.toMatch(/Deprecations: |Risky: /);
});
