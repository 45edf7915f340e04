import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { describe, expect, it, vi } from 'vitest';
import { upgrade } from '../../src/index.ts';
import { phpunitCommand } from '../support/phpunit.js';
import { BIN, createProject, createRepository, readTree } from '../support/project.js';
import { testClass } from '../support/samples.js';

const quoted = (words) => words.map((word) => `'${word}'`).join(' ');
const upgradeTo = (major) => [
  'upgrade',
  '--to',
  `${major}`,
  '--old-phpunit',
  quoted(phpunitCommand(9)),
  '--new-phpunit',
  quoted(phpunitCommand(major)),
];
const [UPGRADE, UPGRADE_TO_13] = [11, 13].map(upgradeTo);
// No rule can know what this string says.
const IS_NEW = "version_compare(call_user_func('PHPUnit\\Runner\\Version::id'), '10') > 0";
const FALLS_BACK = "(function () { try { return fopen('none', 'r'); } catch (Exception $e) { return 'fallback'; } })()";
const PASSES = '/** @test */\nfunction passes() { $this->assertTrue(true); }';

const filesWith = (members) => ({ '.gitignore': '*.out\n', 'tests/CartTest.php': testClass(`${PASSES}\n${members}`) });
const suiteWith = (members) => createRepository(filesWith(members));
const changesIn = (project) => project.git('status', '--porcelain').stdout;

describe('the verdict', () => {
  it('is 0 where failing tests still fail', () => {
    const project = suiteWith('function testFails() { $this->fail("no"); }');
    const { status, stderr } = project.testshift(...UPGRADE);
    expect(status, stderr).toBe(0);
    expect(stderr).toContain('Every outcome is kept, in 2 tests.');
    expect(stderr).toMatch(/To undo everything:\n {2}git restore \.\n$/);
    expect(changesIn(project)).toBe(' M tests/CartTest.php\n');
  });

  it('names a change that only a run shows, first in each report', () => {
    const project = suiteWith(`function testVersion() { $this->assertFalse(${IS_NEW}, '<b>too new</b>'); }`);
    const reports = createProject();
    const flags = ['html', 'md', 'json'].flatMap((type) => ['--report', reports.path(`report.${type}`)]);
    const { status, stdout } = project.testshift(...UPGRADE, ...flags);
    expect(status).toBe(1);
    expect(stdout).toMatch(/Now fail \(1\)\n {2}<b>too new<\/b>.*\n {2}CartTest::testVersion\n/);
    expect(reports.read('report.md').slice(0, 300)).toMatch(/1 of 2 tests changed.*\| After \| 11\.5.* \| 1 \|\n/s);
    expect(reports.read('report.html')).toMatch(/id="verdict".*1 of 2 tests changed.*&lt;b&gt;too new/s);
    expect(JSON.parse(reports.read('report.json')).upgrade).toMatchObject({
      verdict: 'changed',
      before: { passed: 2, exitCode: 0 },
      after: { passed: 1, failed: 1, exitCode: 1 },
    });
  });

  it('groups tests that pass now by how they failed', () => {
    const test = `function testNew() { $this->assertTrue(${IS_NEW}, 'too old'); }`;
    const project = createRepository({ ...filesWith(test), 'tests/BankTest.php': testClass(test, 'BankTest') });
    const { status, stdout } = project.testshift(...UPGRADE);
    expect([status, stdout]).toEqual([1, expect.stringContaining('now pass (2)\n  Before: too old\n  BankTest::')]);
  });

  it('comes after the fixes that the new log makes possible', () => {
    const project = suiteWith(`/** @dataProvider sums */
      function testSum($a, $b) { $this->assertSame($a, $b); }
      static function sums() { return json_decode('[[1, 1, "a note"]]'); }`);
    const { status, stderr } = project.testshift(...UPGRADE_TO_13);
    expect(status).toBe(0);
    expect(stderr).toMatch(/2 passed, exit code 1\n.*The run showed how to mend 1 more file\n.*2 passed, exit code 0/s);
  });

  it.each([
    [
      'tested code that catches a PHP warning',
      `function testOpen() {
        $this->expectException(DomainException::class);
        (function () { try { fopen('none', 'r'); } catch (Throwable $e) { throw new DomainException(); } })();
      }`,
      '$this->throwPhpErrors();',
    ],
    [
      'tested code that falls back after a PHP warning',
      `function testOpen() { $this->assertSame('fallback', ${FALLS_BACK}); }`,
      '$this->throwPhpErrors();',
    ],
    [
      'a handler that is left installed',
      `function testLeak() { call_user_func('set_error' . '_handler', fn () => false); $this->assertTrue(true); }`,
      '$this->restoreHandlersAfterTest();',
    ],
    [
      'a generator that is counted',
      `function testCount() { $this->assertCount(1, eval('return (function () { yield 1; })();')); }`,
      'iterator_to_array(eval(',
    ],
    [
      'keys that are now compared',
      `function testKeys() { $this->assertEqualsCanonicalizing([2, 1], json_decode('{"a": 1, "b": 2}', true)); }`,
      'array_values(json_decode(',
    ],
    [
      'closures that are compared',
      `function testSame() { $this->assertEquals(eval('return fn () => 1;'), eval('return fn () => 1;')); }`,
      '$this->treatClosuresAsEqual();',
    ],
  ])('is 0 once the log has shown %s', (_, test, mend) => {
    const project = suiteWith(test);
    const { status, stderr } = project.testshift(...UPGRADE_TO_13);
    expect([status, project.read('tests/CartTest.php')]).toEqual([0, expect.stringContaining(mend)]);
    expect(stderr).toMatch(/After: .*2 passed, exit code 0/);
  });

  it("is 0 where PHPUnit puts a PHP notice down to the provider's instance", () => {
    const project = suiteWith(`/** @dataProvider alarms */
      function testRings($ring, $owner) { try { $ring(); } catch (Exception $e) {} $this->assertTrue(isset($e)); }
      function alarms() { return [[function () { trigger_error('ring'); }, $this]]; }`);
    const { status } = project.testshift(...UPGRADE);
    expect([status, project.read('tests/CartTest.php')]).toEqual([0, expect.stringContaining('throwPhpErrors();')]);
  });

  it('takes a .phpt file for the same test in both runs', () => {
    const phpt = (code) => `--TEST--\nIt prints\n--FILE--\n<?php echo ${code};\n--EXPECT--\n1\n`;
    const project = createRepository({
      ...filesWith(''),
      'tests/a/same.phpt': phpt('1'),
      'tests/b/same.phpt': phpt('2'),
      'tests/b/flaky.phpt': phpt(
        "(int) (file_put_contents('runs.out', '.', FILE_APPEND) && filesize('runs.out') !== 2)",
      ),
    });
    const { stdout, stderr } = project.testshift(...UPGRADE);
    expect(stderr).toContain('1 of 4 tests changed');
    expect(stdout).toMatch(/b\/flaky\.phpt.*unstable/);
  });

  it.each([
    ['failed before too', '', `$this->assertSame('other', ${FALLS_BACK});`, 0],
    [
      'threw no warnings',
      'convertWarningsToExceptions="false"',
      `fopen('none', 'r'); $this->assertFalse(${IS_NEW});`,
      1,
    ],
  ])('comes with no handler for a test that meets a PHP warning and %s', (_, setting, body, exitCode) => {
    const project = createRepository({
      ...filesWith(`function testOpen() { ${body} }`),
      'phpunit.xml': `<phpunit ${setting}><testsuites><testsuite name="all"><directory>tests</directory></testsuite></testsuites></phpunit>`,
    });
    const { status, stderr } = project.testshift(...UPGRADE);
    expect([status, stderr]).toEqual([exitCode, expect.stringMatching(/After: .*1 passed, 1 failed/)]);
    expect(project.read('tests/CartTest.php')).not.toContain('throwPhpErrors');
  });

  it.each([
    ['setUp', '$this->store->clear();', 'if (!isset($this->store)) {'],
    ['setUp', 'throw new Exception();', 'if ($this->status()->isSkipped()) {'],
    ['testSkips', 'throw new Exception();', 'if ($this->status()->isSkipped()) {'],
  ])('is 0 once the log has shown that after a skip in %s(), tearDown() fails at %s', (skipper, statement, guard) => {
    const project = createRepository({
      'tests/CartTest.php': testClass(`private $store;
        function ${skipper}(): void { $this->markTestSkipped(); }
        function testOther() { $this->markTestSkipped(); }
        function tearDown(): void {
          if (getenv('KEEPS_STORE')) { return; }
          ${statement}
        }`),
    });
    for (const upgradeArguments of [UPGRADE, UPGRADE_TO_13]) {
      const { status, stderr } = project.testshift(...upgradeArguments);
      expect([status, stderr]).toEqual([0, expect.stringMatching(/After: .*0 passed, . skipped, exit code 0/)]);
      expect(project.read('tests/CartTest.php').split(guard)).toHaveLength(2);
      project.git('restore', '.');
    }
  });

  it('is 0 once the log has shown that a provider is empty', () => {
    const project = suiteWith(`/** @dataProvider files */
      function testFile($path) { $this->assertFileExists($path); }
      static function files() { return array_map(fn ($path) => [$path], glob('*.none')); }`);
    const { status, stderr } = project.testshift(...UPGRADE_TO_13);
    expect([status, stderr]).toEqual([0, expect.stringMatching(/After: .*1 passed, 1 skipped, exit code 0/)]);
  });

  it('is reached without a coverage driver, and says so', () => {
    const report =
      '<coverage><include><directory>tests</directory></include><report><text outputFile="c.out"/></report></coverage>';
    const configuration = `<phpunit><testsuites><testsuite name="all"><directory>tests</directory></testsuite></testsuites>${report}</phpunit>`;
    const { status, stderr } = createRepository({ ...filesWith(''), 'phpunit.xml': configuration }).testshift(
      ...UPGRADE_TO_13,
    );
    expect([status, stderr]).toEqual([0, expect.stringContaining('so it was given --no-coverage')]);
  });

  it('names a test that only runs now, and fails', () => {
    const project = suiteWith(`/** @dataProvider rows */
      function testRow($a) { $this->assertSame(1, $a); }
      static function rows() { return ${IS_NEW} ? [[1], [2]] : [[1]]; }`);
    const { stdout, stderr } = project.testshift(...UPGRADE);
    expect(stdout).toContain('New, and failing (1)\n  CartTest::testRow with data set #1');
    expect(stderr).toContain('PHPUnit now exits with 1, for tests that did not run before.');
  });

  it('takes a last test whose setUp() throws for the end of the run', () => {
    const { stderr } = suiteWith(
      'protected function setUp(): void { throw new Exception(); }\nfunction testTwo() {}',
    ).testshift(...UPGRADE);
    expect(stderr).toContain('Every outcome is kept, in 2 tests.');
    expect(stderr).not.toContain('seems to have stopped');
  });

  it('marks a test that has its old outcome when it is run again', () => {
    const project = suiteWith(`function testFlaky() {
      $isFirst = ${IS_NEW} && !file_exists('ran.out') && touch('ran.out');
      $this->assertFalse($isFirst);
    }`);
    const { status, stdout } = project.testshift(...UPGRADE);
    expect([status, stdout]).toEqual([1, expect.stringContaining('CartTest::testFlaky (unstable')]);
  });

  it('is given by the library, with the progress on the way', async () => {
    const { cwd } = suiteWith('');
    const steps = new Set();
    const commands = { oldPhpunit: phpunitCommand(9), newPhpunit: phpunitCommand(11) };
    const result = await upgrade({ cwd, to: 11, ...commands, onProgress: ({ step }) => steps.add(step) });
    expect(result).toMatchObject({ verdict: 'kept', state: 'migrated', undo: ['git restore .'] });
    expect([...steps]).toEqual([1, 2, 3, 4, 5]);
  });
});

describe('a run that does not end well', () => {
  const dies = (condition) =>
    `function testDies() { if (${condition}) eval('class A {} class A {}'); $this->assertTrue(true); }`;
  const hangs = `function testHangs() { if (${IS_NEW}) { file_put_contents('pid.out', getmypid()); sleep(600); } $this->assertTrue(true); }`;
  const isRunning = (project) => project.run('sh', ['-c', `kill -0 ${project.read('pid.out')}`]).status === 0;

  it('changes nothing if the old run dies', () => {
    const project = suiteWith(dies('true'));
    const { status, stderr } = project.testshift(...UPGRADE);
    expect([status, changesIn(project)]).toEqual([2, '']);
    expect(stderr).toContain('The run on the old PHPUnit died in CartTest::testDies');
    expect(stderr).toContain('No file was changed.');
  });

  it('names the test in which the new run died, and the error', () => {
    const { status, stderr } = suiteWith(dies(IS_NEW)).testshift(...UPGRADE);
    expect(status).toBe(2);
    expect(stderr).toMatch(/new PHPUnit died in CartTest::testDies.*Cannot declare class A.*git restore/s);
  });

  it('names the test that hangs, and ends it', () => {
    const project = suiteWith(hangs);
    const { status, stderr } = project.testshift(...UPGRADE, '--timeout', '8');
    expect([status, isRunning(project)]).toEqual([2, false]);
    expect(stderr).toContain('The run on the new PHPUnit was stopped after 8 s in CartTest::testHangs.');
  });

  it('ends its child on Ctrl-C, and says what state the project is in', async () => {
    const project = suiteWith(hangs);
    const child = spawn(process.execPath, [BIN, ...UPGRADE], { cwd: project.cwd });
    const stderr = child.stderr.toArray();
    await vi.waitUntil(() => existsSync(project.path('pid.out')) && project.read('pid.out'), { timeout: 60_000 });
    child.kill('SIGINT');
    const [status] = await once(child, 'exit');
    expect([status, isRunning(project)]).toEqual([130, false]);
    expect((await stderr).join('')).toMatch(/interrupted in CartTest::testHangs.*The files are migrated.*git restore/s);
  });
});

describe('before anything is changed', () => {
  const manifest = (more, repositories) =>
    JSON.stringify({ 'require-dev': { 'phpunit/phpunit': '^9.6', ...more }, repositories });

  it('wants a clean repository, unless --allow-dirty is given', () => {
    const unversioned = createProject(filesWith('')).testshift(...UPGRADE);
    expect([unversioned.status, unversioned.stderr]).toEqual([2, expect.stringContaining('no git repository')]);
    const project = suiteWith('').write({ 'notes.txt': 'mine' });
    const refused = project.testshift(...UPGRADE);
    expect([refused.status, refused.stderr]).toEqual([2, expect.stringContaining('notes.txt')]);
    expect(project.testshift(...UPGRADE, '--allow-dirty').status).toBe(0);
  });

  it('takes the report of a refused try for no change, and any other file for one', () => {
    const project = suiteWith('').write({ 'notes.txt': 'mine' });
    const upgradeWithReport = () => project.testshift(...UPGRADE, '--report', 'report.md');
    expect([upgradeWithReport().status, upgradeWithReport().status]).toEqual([2, 2]);
    project.git('clean', '-f', 'notes.txt');
    expect([changesIn(project), upgradeWithReport().status]).toEqual(['?? report.md\n', 0]);
  });

  it('wants a PHP that fits the target', () => {
    const project = createRepository({ ...filesWith(''), 'composer.json': manifest() });
    const PATH = `${phpunitCommand(7)[0].replace(/php$/, '')}:${process.env.PATH}`;
    const { status, stderr } = project.run(process.execPath, [BIN, 'upgrade', '--to', '11'], { env: { PATH } });
    expect([status, changesIn(project)]).toEqual([2, '']);
    expect(stderr).toContain('PHPUnit 11 needs PHP 8.2 or later, and this is PHP 7.4.');
  });

  it("names the package that is in Composer's way", () => {
    const kit = { name: 'example/kit', version: '1.0.0', type: 'metapackage', require: { 'phpunit/phpunit': '^9.6' } };
    const project = createRepository({
      ...filesWith(''),
      'composer.json': manifest({ 'example/kit': '^1.0' }, [{ type: 'package', package: kit }]),
    });
    const { status, stderr } = project.testshift('upgrade', '--to', '11');
    expect([status, changesIn(project)]).toEqual([2, '']);
    expect(stderr).toContain('Composer cannot install PHPUnit 11.5: example/kit is in the way.');
  });

  it('prints the commands and the patch with --dry-run, and runs nothing', () => {
    const project = createProject({ ...filesWith(''), 'composer.json': manifest() });
    const before = readTree(project.cwd);
    const flags = ['--old-phpunit', 'touch ran.out', '--composer', 'touch ran.out'];
    const { status, stdout, stderr } = project.testshift('upgrade', '--to', '11', '--dry-run', ...flags);
    expect([status, readTree(project.cwd)]).toEqual([0, before]);
    expect(stdout).toContain('+#[Test]');
    expect(stderr).toMatch(/would run:.*touch ran.out --log-junit .testshift\/before.xml.*touch ran.out update/s);
  });
});

describe('commands', () => {
  it('get their arguments as they are, with no shell', () => {
    const project = suiteWith('function testOther() { $this->assertTrue(true); }');
    const { status, stderr } = project.testshift(...UPGRADE, '--', '--filter', '/passes|$(touch ran.out)/', 'tests');
    expect([status, existsSync(project.path('ran.out'))]).toEqual([0, false]);
    expect(stderr).toContain('Every outcome is kept, in 1 test.');
  });

  it('are not taken from testshift.json', () => {
    const project = createRepository({ ...filesWith(''), 'testshift.json': '{ "oldPhpunit": "touch ran.out" }' });
    const { status, stderr } = project.testshift('upgrade', '--to', '11');
    expect([status, existsSync(project.path('ran.out'))]).toEqual([2, false]);
    expect(stderr).toContain('oldPhpunit');
  });
});
