import { cpSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { BIN, createProject, readTree } from './support/project.js';
import { annotated, migrated, testClass } from './support/samples.js';

describe('--stdin-filename', () => {
  const FILES = { 'tests/CartTest.php': migrated(), 'tests/testshift.json': '{"skip": ["empty-test"]}' };
  const project = createProject(FILES);
  const pipe = (input, command, ...flags) =>
    project.run(process.execPath, [BIN, command, '--stdin-filename', 'tests/CartTest.php', ...flags], {
      input,
      encoding: 'latin1',
    });

  it('has lint check the input with the settings of that place', () => {
    const { status, stdout } = pipe(
      annotated().replace(/\}\n$/, 'function testEmpty() {}\n}\n'),
      'lint',
      '--format',
      'json',
    );
    expect([status, JSON.parse(stdout).findings]).toMatchObject([
      1,
      [{ file: 'tests/CartTest.php', rule: 'exception-annotation' }],
    ]);
    expect(pipe(annotated(), 'lint').stdout).toContain('7 |     /** @expectedException');
  });

  it('has migrate print the new text in its own encoding, and write nothing', () => {
    const inLatin1 = (text) => text.replace('pay();', 'pay(); // \xe9');
    expect(pipe(Buffer.from(inLatin1(annotated()), 'latin1'), 'migrate')).toMatchObject({
      status: 0,
      stdout: inLatin1(migrated()),
    });
    expect(pipe(annotated(), 'migrate', '--check')).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/^diff --git/),
    });
    expect(readTree(project.cwd)).toEqual(FILES);
  });

  it('gives back a text that does not parse', () => {
    const broken = annotated().slice(0, -10);
    expect(pipe(broken, 'migrate')).toMatchObject({
      status: 2,
      stdout: broken,
      stderr: expect.stringContaining('never closed'),
    });
  });

  it('refuses what needs other files', () => {
    expect(pipe('', 'migrate', '--complete')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('with --complete'),
    });
  });
});

it.each([
  ['lint --fix', 'testshift migrate'],
  ['fix tests', 'testshift migrate'],
  ['check', 'testshift lint'],
  ['migrate --diff', 'migrate --dry-run'],
  ['explain empty-test', 'testshift rules ID'],
])('answers %s with our spelling', (command, hint) => {
  expect(createProject().testshift(...command.split(' '))).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(hint),
  });
});

it('shows a rule with a before and an after', () => {
  const [, before, after] = createProject()
    .testshift('rules', 'exception-annotation')
    .stdout.split(/^(?:Before|After):$/m);
  expect([before, after]).toEqual([
    expect.stringContaining('* @expectedException'),
    expect.stringContaining('$this->expectException('),
  ]);
  expect(after).not.toContain('@expectedException');
});

it('takes --config, and adds --exclude to what that excludes', () => {
  const project = createProject({
    'ci/settings.json': '{"exclude": ["ATest.php"]}',
    'testshift.json': '{"skip": ["empty-test"]}',
    ...Object.fromEntries(
      ['A', 'B', 'C'].map((name) => [`ci/${name}Test.php`, testClass('function testEmpty() {}', `${name}Test`)]),
    ),
  });
  const { stdout } = project.testshift(
    'lint',
    '--config',
    'ci/settings.json',
    '--exclude',
    'BTest.php',
    '--format',
    'json',
  );
  expect(JSON.parse(stdout).findings.map(({ file }) => file)).toEqual(['ci/CTest.php']);
});

it.each([
  ['a clean tree', false, {}, false],
  ['uncommitted changes', true, {}, true],
  ['uncommitted changes, in a hook', true, { PRE_COMMIT: '1' }, false],
])('has migrate mention only what is uncommitted: %s', (_, isDirty, env, says) => {
  const project = createProject({ 'CartTest.php': annotated(), 'notes.txt': '' });
  for (const args of [['init'], ['add', '.'], ['commit', '-m', 'Start']]) project.git(...args);
  if (isDirty) project.write({ 'notes.txt': 'more' });
  expect(project.run(process.execPath, [BIN, 'migrate'], { env }).stderr.includes('uncommitted changes')).toBe(says);
});

describe('--report', () => {
  it.each(['composer.json', 'README.md', 'index.html'])('does not overwrite %s', (name) => {
    const files = { 'CartTest.php': annotated(), [name]: '{"name": "a/b"}' };
    const project = createProject(files);
    expect(project.testshift('migrate', '--report', name)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('is no report'),
    });
    expect(readTree(project.cwd)).toEqual(files);
  });

  it('replaces an empty file, and then its own report', () => {
    const project = createProject({ 'CartTest.php': annotated(), 'r.json': '', 'r.md': '', 'r.html': '' });
    const flags = ['r.json', 'r.md', 'r.html'].flatMap((name) => ['--report', name]);
    expect([1, 2].map(() => project.testshift('migrate', ...flags).status)).toEqual([0, 0]);
    expect(project.read('r.md')).toContain('Nothing to change');
  });
});

it('says what to run when it is not built', () => {
  const project = createProject({ 'package.json': '{"type": "module"}' });
  cpSync(BIN, project.path('bin/testshift.js'));
  const { status, stderr } = project.run(process.execPath, ['bin/testshift.js']);
  expect([status, stderr]).toEqual([2, `testshift: it is not built yet. Run "npm ci" in ${project.cwd}/\n`]);
});
