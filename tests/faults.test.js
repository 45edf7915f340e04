import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, statSync, symlinkSync } from 'node:fs';
import { describe, expect, it, vi } from 'vitest';
import { migrate } from '../src/index.ts';
import { emptyTest } from '../src/rules/lifecycle/empty-test.ts';
import { fixtureSignature } from '../src/rules/lifecycle/fixture-signature.ts';
import { BIN, createProject, readTree } from './support/project.js';
import { annotated, migrated, testClass } from './support/samples.js';

const withNeighbour = (files) => createProject({ 'GoodTest.php': annotated('GoodTest'), ...files });
const inBody = (code) => annotated().replace('pay();', code);

describe('a bad file is named and left whole, and the rest is migrated', () => {
  it.each([
    ['a broken outline', 'CartTest.php', annotated().replace('function', 'function ('), 'at line 8: syntax error'],
    ['a cut-off file', 'CartTest.php', annotated().slice(0, -10), 'never closed'],
    [
      'a syntax error in TypeScript',
      'cart.test.ts',
      "/** @expectedException Error */\nit('a', () => {",
      'syntax error',
    ],
    ['an open doc block in TypeScript', 'cart.test.ts', '/** @depends a-*/ /** @depends a-b\n', 'syntax error'],
    ['line ends of classic Mac OS', 'CartTest.php', annotated().replaceAll('\n', '\r'), 'carriage return alone'],
    ['a huge file', 'CartTest.php', inBody(' '.repeat(11 << 20)), 'larger than the limit of 10 MB'],
    ['deep braces', 'CartTest.php', inBody(`${'{'.repeat(1e5)}${'}'.repeat(1e5)}`), 'limit of 500 levels'],
    ['deep brackets', 'CartTest.php', inBody(`${'['.repeat(1e5)}${']'.repeat(1e5)};`), 'limit of 500 levels'],
    ['deep TypeScript', 'cart.test.ts', `/** @depends a */\n${'['.repeat(1e5)}${']'.repeat(1e5)}`, 'nested deeper'],
  ])('%s', (_, name, content, cause) => {
    const project = withNeighbour({ [name]: content });
    const { status, stderr } = project.run(process.execPath, ['--max-old-space-size=150', BIN, 'migrate']);
    expect(stderr).toMatch(new RegExp(`error: ${name} .*${cause}`));
    expect(stderr).not.toMatch(/^\s+at /m);
    expect(status).toBe(2);
    expect(readTree(project.cwd)).toEqual({ [name]: content, 'GoodTest.php': migrated('GoodTest') });
  });
});

describe('each file is wholly old or wholly new, and no other is left', () => {
  const expectOnlyNeighbourMigrated = (project, content = annotated()) =>
    expect(readTree(project.cwd)).toEqual({ 'CartTest.php': content, 'GoodTest.php': migrated('GoodTest') });

  it('with a read-only file, while another keeps its mode', async () => {
    const project = withNeighbour({ 'CartTest.php': annotated() });
    chmodSync(project.path('CartTest.php'), 0o444);
    chmodSync(project.path('GoodTest.php'), 0o751);
    const { errors, findings } = await migrate({ cwd: project.cwd });
    expect(errors).toEqual([{ file: 'CartTest.php', message: 'cannot be written: the file is read-only' }]);
    expect(findings).toMatchObject([{ file: 'CartTest.php', rule: 'exception-annotation' }]);
    expect(statSync(project.path('GoodTest.php')).mode & 0o777).toBe(0o751);
    expectOnlyNeighbourMigrated(project);
  });

  // A limit on file size stands in for a full disk: both end a write part of the way through.
  it('with no room for the whole file', () => {
    const content = inBody(`// ${'x'.repeat(50_000)}`);
    const project = withNeighbour({ 'CartTest.php': content });
    const { status, stderr } = project.run('sh', [
      '-c',
      'trap "" XFSZ; ulimit -f 8; exec "$0" "$1" migrate',
      process.execPath,
      BIN,
    ]);
    expect([status, stderr]).toEqual([2, expect.stringMatching(/CartTest.php cannot be written: .*EFBIG/)]);
    expectOnlyNeighbourMigrated(project, content);
  });

  it('with a file that changed after it was read', async () => {
    const project = withNeighbour({ 'CartTest.php': annotated() });
    const onProgress = (done, total) => done === total && project.write({ 'CartTest.php': 'edited' });
    const { errors } = await migrate({ cwd: project.cwd, onProgress });
    expect(errors).toEqual([{ file: 'CartTest.php', message: expect.stringContaining('changed on disk') }]);
    expectOnlyNeighbourMigrated(project, 'edited');
  });

  it('with a loop of links', () => {
    const project = withNeighbour({});
    symlinkSync('.', project.path('again'));
    symlinkSync('LoopTest.php', project.path('LoopTest.php'));
    expect(project.testshift('migrate').status).toBe(0);
    expect(project.read('GoodTest.php')).toBe(migrated('GoodTest'));
    expect(project.testshift('migrate', 'LoopTest.php')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('form a loop'),
    });
  });

  it('with a rule that throws', async () => {
    const content = inBody('if (pay()) {}');
    const project = withNeighbour({ 'CartTest.php': content });
    vi.spyOn(emptyTest, 'php').mockImplementationOnce(() => {
      throw new Error('boom');
    });
    const { errors } = await migrate({ cwd: project.cwd });
    expect(errors).toEqual([{ file: 'CartTest.php', message: expect.stringMatching(/rule empty-test failed.*boom/) }]);
    expectOnlyNeighbourMigrated(project, content);
  });

  it('with a fix that would break the file', async () => {
    const content = testClass('function setUp() { open(); }');
    const project = withNeighbour({ 'CartTest.php': content });
    vi.spyOn(fixtureSignature, 'php').mockImplementationOnce((file) => {
      const edits = [file.insert(content.indexOf('open'), '= =')];
      return [{ at: edits[0], message: '', fix: { safety: 'safe', edits } }];
    });
    expect((await migrate({ cwd: project.cwd })).errors[0].message).toContain('would not parse');
    expectOnlyNeighbourMigrated(project, content);
  });
});

describe('a long run', () => {
  const files = Object.fromEntries(Array.from({ length: 600 }, (_, n) => [`A${n}Test.php`, annotated(`A${n}Test`)]));

  it.each(['1', '2'])('changes no file after Ctrl-C, with --jobs %s', (jobs) => {
    // The signal comes when the first test file is opened, so the test does not race the run.
    const interrupter = `const fs = require('node:fs'), { openSync } = fs;
      fs.openSync = (path, ...rest) => {
        if (String(path).endsWith('Test.php')) {
          fs.openSync = openSync;
          process.kill(process.pid, 'SIGINT');
        }
        return openSync(path, ...rest);
      };`;
    const project = createProject({ ...files, 'interrupt.cjs': interrupter });
    const { status, stderr } = project.run(process.execPath, ['-r', './interrupt.cjs', BIN, 'migrate', '--jobs', jobs]);
    expect([status, stderr]).toEqual([130, 'testshift: interrupted. No file was changed.\n']);
    expect(readTree(project.cwd)).toEqual({ ...files, 'interrupt.cjs': interrupter });
  });

  it('ends quietly when its reader has seen enough', async () => {
    const child = spawn(process.execPath, [BIN, 'migrate', '--dry-run'], { cwd: createProject(files).cwd });
    child.stdout.destroy();
    const stderr = child.stderr.toArray();
    expect(await once(child, 'exit')).toEqual([0, null]);
    expect((await stderr).join('')).not.toMatch(/EPIPE|^\s+at /m);
  });
});
