import { describe, expect, it } from 'vitest';
import { BIN, createProject } from './support/project.js';

const testCase = (name, inner = '', assertions = 1) =>
  `<testcase class="A" name="${name}" assertions="${assertions}">${inner}</testcase>`;
const log = (...cases) =>
  `<?xml version="1.0"?><testsuites><testsuite name="A">${cases.join('')}</testsuite></testsuites>`;
const verify = (before, after, ...flags) =>
  createProject({ before, after }).testshift('verify', 'before', 'after', ...flags);
const [passed, failed] = [testCase('a'), testCase('a', '<failure>A::a\nIt broke</failure>')];

it.each([
  ['vanished', 1, log(passed, testCase('b')), log(testCase('b'))],
  ['now-fails', 1, log(passed), log(failed)],
  ['now-skipped', 1, log(passed), log(testCase('a', '<skipped/>'))],
  ['now-passes', 1, log(failed), log(passed)],
  ['no-assertions', 1, log(passed), log(testCase('a', '', 0))],
  ['new', 0, log(testCase('b')), log(testCase('b'), passed)],
])('lists a test as %s, and exits %i', (kind, status, before, after) => {
  const result = verify(before, after, '--format', 'json');
  expect([result.status, JSON.parse(result.stdout).differences]).toMatchObject([status, [{ kind, test: 'A::a' }]]);
});

it('shows why a test fails now', () => {
  expect(verify(log(passed), log(failed)).stdout).toBe('Now fail (1)\n  A::a\n    It broke\n\n');
});

it('takes a skipped test that is logged again with an error for one test that fails', () => {
  const [skipped, other] = [testCase('a', '<skipped/>'), testCase('b', '<skipped/>')];
  const after = log(skipped, testCase('a', '<error type="Error">A::a\nIn tearDown</error>'), other);
  const { status, stdout } = verify(log(skipped, other), after);
  expect([status, stdout]).toEqual([1, 'Now fail (1)\n  A::a\n    In tearDown\n\n']);
});

it('takes a warning of PHPUnit 8 for a pass', () => {
  expect(verify(log(testCase('a', '<warning>deprecated</warning>')), log(passed)).status).toBe(0);
});

describe('a log that shows nothing is never "no differences"', () => {
  it.each([
    ['', 'is empty. That is what a fatal error'],
    [log(passed).slice(0, -20), 'is cut off. That is what a fatal error'],
    ['<testsuites/>', 'lists no test'],
    ['<html/>', 'is not a JUnit log'],
    ['<!DOCTYPE a [<!ENTITY e SYSTEM "before">]><testsuite><testcase name="&e;"/></testsuite>', 'undefined entity'],
  ])('%s', (after, message) => {
    expect(verify(log(passed), after)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  });
});

const compare = (before, after) => {
  const { status, stdout } = verify(before, after, '--format', 'json');
  return { status, ...JSON.parse(stdout) };
};

describe('a method that is logged as one skipped entry', () => {
  const sets = (inner) => log(testCase('a with data set #0', inner), testCase('a with data set #1', inner));
  const skipped = log(testCase('a', '<skipped/>'));

  it('has kept the outcome of its skipped data sets', () => {
    expect(compare(sets('<skipped/>'), skipped)).toMatchObject({ status: 0, unchanged: 2, differences: [] });
  });

  it('has lost those that passed', () => {
    expect(compare(sets(''), skipped)).toMatchObject({
      status: 1,
      differences: [0, 1].map((set) => ({ kind: 'now-skipped', test: `A::a with data set #${set}` })),
    });
  });

  it('has vanished if the second log has no trace of it', () => {
    expect(compare(log(passed, testCase('b', '<skipped/>')), log(passed)).status).toBe(1);
  });
});

describe('a renamed class', () => {
  const type = (name, file, ...methods) =>
    methods
      .map((method) => `<testcase class="${name}" name="${method}" file="/app/${file}.php" assertions="1"/>`)
      .join('');

  it.each([
    ['its file', type('Basket', 'CartTest', 'a'), type('CartTest', 'CartTest', 'a')],
    ['its name', type('Cart_Test', 'one', 'a'), type('App\\CartTest', 'two', 'a')],
    ['all of its tests', type('Basket', 'one', 'a', 'b'), type('Cart', 'two', 'a', 'b')],
  ])('is known by %s', (_, before, after) => {
    expect(compare(log(before), log(after))).toMatchObject({ status: 0, differences: [], renamedClasses: [{}] });
  });

  it('still shows the tests that it lost', () => {
    expect(compare(log(type('Basket', 'CartTest', 'a', 'b')), log(type('CartTest', 'CartTest', 'a')))).toMatchObject({
      status: 1,
      differences: [{ kind: 'vanished', test: 'CartTest::b' }],
    });
  });

  it.each([
    ['one name in common', type('Basket', 'one', 'a'), type('Cart', 'two', 'a')],
    ['two that fit alike', type('X', 'x', 'a', 'b') + type('Y', 'y', 'a', 'b'), type('Z', 'z', 'a', 'b')],
    ['a class that was there', type('X', 'x', 'a', 'b') + type('Y', 'x', 'c'), type('Y', 'x', 'a', 'b', 'c')],
  ])('is not guessed from %s', (_, before, after) => {
    expect(compare(log(before), log(after))).toMatchObject({ status: 1, renamedClasses: [] });
  });
});

it('shows tests that turned risky or lost assertions, and exits 0', () => {
  const risky = '<error type="PHPUnit\\Framework\\RiskyTestError">A::b\nIt printed output</error>';
  const [before, after] = [
    log(testCase('a', '', 3), testCase('b'), testCase('c', risky)),
    log(testCase('a', '', 2), testCase('b', risky), testCase('c', risky)),
  ];
  expect(verify(before, after)).toMatchObject({
    status: 0,
    stdout:
      'Still pass, but are risky now (1)\n  A::b\n    It printed output\n\n' +
      'Still pass, with fewer assertions (1)\n  A::a\n    3 before, 2 now\n\n',
  });
});

it("matches Pest 1's names with those of later versions", () => {
  const pest1 = ['it works with (1)', 'it works with data set &quot;two&quot;', 'testSomeThing'];
  const pest3 = [
    'it works with data set &quot;(1)&quot;',
    'it works with data set &quot;dataset &quot;two&quot;&quot;',
    'Some thing',
  ];
  const reworded = (name) => testCase(name).replace('>', ` file="tests/A.php::${name}">`);
  expect(compare(log(...pest1.map((name) => testCase(name))), log(...pest3.map(reworded)))).toMatchObject({
    status: 0,
    unchanged: 3,
  });
});

it('compares logs that are larger than its heap', () => {
  const failure = `<failure>${'a long line of a diff\n'.repeat(100)}</failure>`;
  const large = log(...Array.from({ length: 20_000 }, (_, index) => testCase(`testThatHasALongName${index}`, failure)));
  const result = createProject({ large }).run(process.execPath, [
    '--max-old-space-size=32',
    BIN,
    'verify',
    'large',
    'large',
  ]);
  expect([result.status, result.stderr]).toEqual([0, expect.stringContaining('20000 with the same outcome')]);
});
