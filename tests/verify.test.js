import { describe, expect, it } from 'vitest';
import { createProject } from './support/project.js';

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
