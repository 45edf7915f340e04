import { describe, expect, it } from 'vitest';
import { BIN, createProject } from './support/project.js';
import { testClass } from './support/samples.js';

const repeat = (count, member) => Array.from({ length: count }, (_, n) => member(n)).join('\n');
const FILES = {
  'CartTest.php': testClass(repeat(15, (n) => `/** @dataProvider gone */\nfunction testCart${n}() { a(); }`)),
  'StockTest.php': testClass(
    repeat(12, (n) => `function testStock${n}() { $this->assertArraySubset([], []); }`),
    'StockTest',
  ),
  'TillTest.php': testClass(
    'function testTill() { try { a(); $this->fail(); } catch (Exception $e) {} b(); }\nfunction testEmpty() {}',
    'TillTest',
  ),
  'ZoneTest.php': testClass('function count() { return rand(); }\nfunction testZone() { a(); }', 'ZoneTest'),
};
const project = createProject(FILES);
const migrate = (...flags) =>
  project.testshift('migrate', '--skip', 'try-fail-catch', '--dry-run', '--from', '8', '--to', '11', ...flags).stderr;
const lint = (...flags) =>
  project.testshift('lint', '--to', '11', '--skip', 'metadata-annotation,depends-annotation', ...flags).stdout;
const places = (text, file) => text.split(`${file}:`).length - 1;

describe('what migrate leaves', () => {
  it('is grouped by kind past a screen, in the order of its effect', () => {
    const text = migrate();
    expect(text).toMatch(
      /^Stops the whole run:\n\n.*\n.*\n {4}ZoneTest.php:7\n\nLoses up to 27 tests:\n\n {2}provider-missing: 15 errors/,
    );
    expect([places(text, 'CartTest.php'), places(text, 'StockTest.php')]).toEqual([3, 3]);
    expect(text).toContain('and 12 more');
    expect(text.split('\n').length).toBeLessThan(50);
  });

  it('counts what --complete would take', () => {
    expect(migrate()).toMatch(/"testshift migrate --complete" would take 13 of them/);
  });

  it('has one line for the faults that it does not touch', () => {
    expect(migrate()).toContain('"testshift lint" shows 2 faults that the migration does not touch.');
    expect(migrate()).not.toContain('TillTest.php');
  });

  it('is listed whole with --verbose', () => {
    const text = migrate('--verbose');
    expect([places(text, 'CartTest.php'), places(text, 'TillTest.php')]).toEqual([15, 2]);
  });

  it('is counted with --statistics', () => {
    expect(migrate('--statistics')).toMatch(
      /^15 {2}error {4}provider-missing\n12 {2}error .*migrate --complete fixes these\n/,
    );
  });
});

describe('lint', () => {
  it('lists everything into a pipe, and groups on a terminal', () => {
    expect(places(lint(), 'CartTest.php')).toBe(15);
    const command = `'${process.execPath}' '${BIN}' lint --to 11 --skip metadata-annotation,depends-annotation`;
    const args =
      process.platform === 'linux' ? ['-qc', command, '/dev/null'] : ['-q', '/dev/null', 'sh', '-c', command];
    expect(places(project.run('script', args, { stdio: ['ignore', 'pipe', 'pipe'] }).stdout, 'CartTest.php')).toBe(3);
  });

  it('lists only errors with --quiet, and keeps machine formats whole', () => {
    expect(lint()).toContain('[empty-test]');
    expect(lint('--quiet')).not.toContain('[empty-test]');
    expect(lint('--quiet', '--format', 'json')).toBe(lint('--format', 'json'));
  });

  it('takes a kind wherever it takes a rule id', () => {
    const found = (where, ...flags) =>
      JSON.parse(where.testshift('lint', '--to', '11', '--format', 'json', ...flags).stdout).findings;
    const [{ rule, kind }] = found(project, 'StockTest.php');
    expect([rule, kind === rule]).toEqual(['removed-api', false]);
    expect(found(project, '--only', kind).map(({ file }) => file)).toEqual(Array(12).fill('StockTest.php'));
    expect(found(project, '--skip', kind).filter((finding) => finding.rule === rule)).toMatchObject([
      { file: 'ZoneTest.php' },
    ]);
    expect(
      found(createProject({ 'StockTest.php': `${FILES['StockTest.php']}// testshift-ignore-file ${kind}` })),
    ).toEqual([]);
  });
});
