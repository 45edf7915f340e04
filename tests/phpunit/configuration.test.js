// A migrated phpunit.xml is held against the target's own schema, and run.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { migrate } from '../../src/index.ts';
import { OPTION_NAMES } from '../../src/phpunit/option-names.ts';
import { FIXTURES } from '../support/fixtures.js';
import { runPhp, runPhpunit } from '../support/phpunit.js';
import { createProject, REPOSITORY } from '../support/project.js';
import { testClass } from '../support/samples.js';

const schemaOf = (major) => join(REPOSITORY, `.cache/phpunit/${major}/vendor/phpunit/phpunit/phpunit.xsd`);
const VALIDATE = '$d = new DOMDocument; $d->load("phpunit.xml"); exit($d->schemaValidate($argv[1]) ? 0 : 1);';
const SUITE = '<testsuites><testsuite name="all"><directory>tests</directory></testsuite></testsuites>';

/** The attributes of `<phpunit>` in a schema, each with a value that it allows. */
function optionsIn(major) {
  const [group] = /name="configAttributeGroup"[\s\S]*?<\/xs:attributeGroup>/.exec(
    readFileSync(schemaOf(major), 'utf8'),
  );
  return [...group.matchAll(/attribute name="(\w+)" type="([\w:]+)"/g)].map(([, name, type]) => [
    name,
    { 'xs:boolean': 'true', executionOrderType: 'depends,size', 'xs:integer': '1', columnsType: '80' }[type] ?? 'a/b',
  ]);
}

const withAllOptions = (major) =>
  `<phpunit ${optionsIn(major)
    .map(([name, value]) => `${name}="${value}"`)
    .join(' ')}>${SUITE}</phpunit>`;

const SAMPLES = [
  ...[5, 8, 9, 10, 11, 12].map((from) => ({ title: `every option of ${from}`, from, input: withAllOptions(from) })),
  ...FIXTURES.filter(({ extension }) => extension === 'xml').map(({ title, input }) => ({ title, from: 5, input })),
];

it('knows the options of the newest schema', () => {
  expect(OPTION_NAMES).toEqual(
    optionsIn(13)
      .map(([name]) => name)
      .sort(),
  );
});

describe.each(SAMPLES)('$title', ({ from, input }) => {
  it.each([9, 10, 11, 12, 13].filter((to) => to > from))('fits the schema of %i', async (to) => {
    const project = createProject({ 'phpunit.xml': input, 'tests/.keep': '' });
    const run = () => migrate({ cwd: project.cwd, from, to, complete: true });
    expect((await run()).errors).toEqual([]);
    const { stdout, stderr, status } = runPhp(project, 11, ['-r', VALIDATE, schemaOf(to)]);
    expect({ status, output: stdout + stderr }).toEqual({ status: 0, output: '' });
    expect((await run()).changes).toEqual([]);
  });
});

describe('a run means the same', () => {
  const PASSING = 'function testLast() { $this->assertTrue(defined("BOOTED")); }';
  const overlapping = SUITE.replace(
    '</testsuites>',
    '<testsuite name="cart"><file>tests/CartTest.php</file></testsuite>$&',
  );

  it.each([
    [
      'with a warning',
      'convertWarningsToExceptions="true"',
      SUITE,
      'function testA() { hex2bin("x"); $this->assertTrue(true); }',
      false,
      2,
    ],
    [
      'with an error that stops it',
      'stopOnFailure="true"',
      SUITE,
      'function testA() { throw new Exception(); }',
      false,
      1,
    ],
    ['with an option that never was', 'colours="true"', SUITE, '', true, 1],
    ['with a folder that is gone', '', SUITE.replace('<directory>', '<directory>gone</directory>$&'), '', true, 1],
    ['with suites that overlap', '', overlapping, '', true, 1],
  ])('%s', async (_, options, suites, members, isGreen, count) => {
    const project = createProject({
      'phpunit.xml': `<phpunit bootstrap="boot.php" ${options}>${suites}</phpunit>`,
      'boot.php': '<?php define("BOOTED", true);',
      'tests/CartTest.php': testClass(members + PASSING),
    });
    const summary = (major) => {
      const { status, outcomes } = runPhpunit(project, major);
      return [status === 0, Object.keys(outcomes).length];
    };
    expect(summary(8)).toEqual([isGreen, count]);
    await migrate({ cwd: project.cwd, from: 8, to: 11, complete: true });
    expect(summary(11)).toEqual([isGreen, count]);
  });
});

it('is right that a coverage report without a driver ends a run on 12, and fails it on 11', () => {
  const project = createProject({
    'phpunit.xml': `<phpunit>${SUITE}<source><include><directory>tests</directory></include></source>
      <coverage><report><text outputFile="coverage.txt"/></report></coverage></phpunit>`,
    'tests/CartTest.php': testClass('function testA() { $this->assertTrue(true); }'),
  });
  const php = ['-d', 'pcov.enabled=0', '-d', 'xdebug.mode=off'];
  expect(runPhpunit(project, 11, { php }).status).toBe(1);
  expect(() => runPhpunit(project, 12, { php })).toThrow('ran no test');
});
