import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import manifest from '../package.json';
import { BIN, createProject, REPOSITORY, readTree } from './support/project.js';
import { annotated, migrated, testClass } from './support/samples.js';

const sample = () => createProject({ 'tests/CartTest.php': annotated() });

describe('migrate', () => {
  it('rewrites files, and says what it did for which target', () => {
    const project = sample();
    const { status, stdout, stderr } = project.testshift('migrate');
    expect([status, stdout, project.read('tests/CartTest.php')]).toEqual([0, '', migrated()]);
    expect(stderr).toContain('Target: PHPUnit 9.6 (the default: no composer.json requires PHPUnit)');
    expect(stderr).toContain('Changed 1 file of 1: 1 test');
  });

  it('prints only a patch with --dry-run, which git applies', () => {
    const project = sample();
    const { status, stdout } = project.testshift('migrate', '--dry-run');
    expect([status, project.read('tests/CartTest.php')]).toEqual([0, annotated()]);
    project.run('git', ['apply'], { input: stdout });
    expect(project.read('tests/CartTest.php')).toBe(migrated());
  });

  it('points at the lines on disk, also in a doc block that it edits', () => {
    const doc = '/**\n * @expectedException Exception\n * @depends testOther\n */';
    const project = createProject({ 'CartTest.php': testClass(`${doc}\nfunction testPay() { pay(); }`) });
    expect(project.testshift('migrate', '--dry-run').stderr).toContain('CartTest.php:9:4: warning');
    expect(project.testshift('migrate').stderr).toContain('CartTest.php:8:4: warning');
  });

  it('exits 1 with --check until nothing would change', () => {
    const project = sample();
    const statuses = [['--check'], [], ['--check']].map((flags) => project.testshift('migrate', ...flags).status);
    expect(statuses).toEqual([1, 0, 0]);
  });

  it('applies unsafe fixes only when asked to', () => {
    const source = testClass('function testPay() {\n try { pay(); $this->fail(); } catch (LogicException $e) {} }');
    const project = createProject({ 'CartTest.php': source });
    expect(project.testshift('migrate').stderr).toMatch(/CartTest.php:8:2: warning: .*\[try-fail-catch\]/);
    expect(project.read('CartTest.php')).toBe(source);
    project.testshift('migrate', '--unsafe');
    expect(project.read('CartTest.php')).toContain('$this->expectException(LogicException::class);');
  });

  it('skips packages and what git ignores, unless they are named', () => {
    const ignored = ['vendor/ATest.php', 'node_modules/a/ATest.php', 'build/ATest.php', 'tests/Old.gen.php'];
    const project = createProject({
      '.gitignore': '/build/\r\n*.gen.php\r\n!Kept.gen.php\r\n',
      ...Object.fromEntries([...ignored, 'tests/Kept.gen.php'].map((path) => [path, annotated()])),
    });
    project.git('init');
    project.testshift('migrate');
    const changed = () =>
      Object.entries(readTree(project.cwd)).flatMap(([path, text]) => (text === migrated() ? path : []));
    expect(changed()).toEqual(['tests/Kept.gen.php']);
    project.testshift('migrate', 'build');
    expect(changed()).toEqual(['build/ATest.php', 'tests/Kept.gen.php']);
  });

  it('colours the patch and counts files on a terminal', () => {
    const project = sample();
    const command = `stty cols 100; '${process.execPath}' '${BIN}' migrate --dry-run`;
    const env = { NO_COLOR: undefined, CI: undefined, TERM: 'xterm' };
    const args =
      process.platform === 'linux' ? ['-qc', command, '/dev/null'] : ['-q', '/dev/null', 'sh', '-c', command];
    const { stdout } = project.run('script', args, { env, stdio: ['ignore', 'pipe', 'pipe'] });
    expect(stdout).toContain('Migrating 1/1 files');
    expect(stdout).toContain('\x1b[32m+        $this->expectException');
  });

  it('runs the demo', () => {
    const { status, stdout } = createProject(readTree(join(REPOSITORY, 'examples'))).testshift(
      'migrate',
      '--dry-run',
      '--to',
      '11',
    );
    expect(status).toBe(0);
    expect(stdout).toContain("+    #[Depends('testFillsACart')]");
    expect(stdout).toContain('+  }).toThrow(RangeError);');
  });
});

describe('lint', () => {
  it('shows the source line and the rule', () => {
    const { status, stdout } = sample().testshift('lint');
    expect(status).toBe(1);
    expect(stdout).toMatch(
      /^tests\/CartTest.php:7:9: error: .* \[exception-annotation\]\n {2}7 \| {5}\/\*\* @expectedException/,
    );
  });

  it('prints the JSON of the contract', () => {
    expect(JSON.parse(sample().testshift('lint', '--format', 'json').stdout)).toEqual({
      version: 1,
      findings: [
        {
          rule: 'exception-annotation',
          kind: expect.any(String),
          severity: 'error',
          effect: 'loses-tests',
          message: expect.stringContaining('@expectedException'),
          file: 'tests/CartTest.php',
          line: 7,
          column: 9,
          test: 'CartTest::testPay',
          fix: 'safe',
        },
      ],
      errors: [],
    });
  });

  it('passes with warnings, up to --max-warnings', () => {
    const project = createProject({ 'CartTest.php': testClass('function testEmpty() {}') });
    const statuses = [[], ['--max-warnings', '1'], ['--max-warnings', '0']].map(
      (flags) => project.testshift('lint', ...flags).status,
    );
    expect(statuses).toEqual([0, 0, 1]);
  });
});

describe('usage', () => {
  const project = sample();

  it.each([
    [['--version'], manifest.version],
    [['--help'], 'testshift migrate tests --dry-run'],
    [['migrate', '--help'], 'Examples:'],
    [['rules'], 'exception-annotation'],
    [['rules', 'empty-test'], 'Severity:  warning'],
  ])('answers %j', (args, text) => {
    expect(project.testshift(...args)).toMatchObject({ status: 0, stdout: expect.stringContaining(text) });
  });

  it.each([
    [['migrat'], 'Did you mean migrate?'],
    [['migrate', '--dryrun'], 'Did you mean --dry-run?'],
    [['lint', '--only', 'empty-tests'], 'Did you mean empty-test?'],
    [['lint', '--format', 'jsno'], 'Did you mean json?'],
    [['lint', '--to', '14'], 'from 6 to 13'],
    [['migrate', '--from', '11', '--to', '9'], 'down to 9.6'],
    [['migrate', '--report', 'report.pdf'], '.html, .md or .json'],
    [['lint', 'nowhere'], 'nowhere cannot be read: no such file'],
  ])('refuses %j', (args, text) => {
    expect(project.testshift(...args)).toMatchObject({ status: 2, stderr: expect.stringContaining(text) });
    expect(project.read('tests/CartTest.php')).toBe(annotated());
  });
});
