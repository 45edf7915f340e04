import { describe, expect, it } from 'vitest';
import { migrate, UsageError } from '../src/index.ts';
import { BIN, createProject, readTree } from './support/project.js';
import { annotated, migrated, testClass } from './support/samples.js';

const heir = (name) => `<?php class ${name} extends Base {
    public function rows() { return [[1]]; }
    /** @dataProvider rows */
    public function testRow($row) { check($row); }
}`;
const inLatin1 = (text) => Buffer.from(text.replace('pay();', 'pay(); // \xe9'), 'latin1');

// A worker always gets the first chunk, so the odd files sort first. Their relatives sort last.
const FILES = {
  'ABrokenTest.php': annotated('ABrokenTest').slice(0, -10),
  'AHeirTest.php': heir('AHeirTest'),
  'ALatinTest.php': inLatin1(annotated('ALatinTest')),
  'ALeftTest.php': testClass('/** @depends testGone */\nfunction testA() { a(); }', 'ALeftTest'),
  // With no finding of its own, it is known only from the index that the workers are sent.
  'AQuietTest.php': '<?php class AQuietTest extends Base { public function rows() { return []; } }',
  'Base.php': '<?php abstract class Base extends PHPUnit\\Framework\\TestCase { abstract public function rows(); }',
  ...Object.fromEntries(Array.from({ length: 450 }, (_, n) => [`M${n}Test.php`, annotated(`M${n}Test`)])),
  'ZHeirTest.php': heir('ZHeirTest'),
};

/** Runs a command with `inWorker` loaded into each worker, after a line that proves that there was one. */
function runWith(jobs, args, inWorker = '') {
  const tools = createProject({
    'preload.cjs': `if (process.send) { require('node:fs').writeFileSync(__dirname + '/started', ''); ${inWorker} }`,
  });
  const project = createProject(FILES);
  const { status, stdout, stderr } = project.run(process.execPath, [BIN, ...args, '--to', '11', '--jobs', jobs], {
    env: { NODE_OPTIONS: `--require ${JSON.stringify(tools.path('preload.cjs'))}` },
  });
  const result = { status, stdout, stderr, files: readTree(project.cwd, 'latin1') };
  return { result, hadWorker: 'started' in readTree(tools.cwd) };
}

const killAt = (check) => `const { send } = process;
  process.send = (answer) => (answer.${check} ? process.kill(process.pid, 'SIGKILL') : send.call(process, answer));`;

describe('a run that workers share', () => {
  it.each([['lint --format json'], ['migrate --dry-run'], ['migrate']])('gives in %s what one gives', (command) => {
    const [alone, shared] = ['1', '3'].map((jobs) => runWith(jobs, command.split(' ')));
    expect([alone.hadWorker, shared.hadWorker]).toEqual([false, true]);
    expect(shared.result).toEqual(alone.result);
  });

  it("makes fixes that span chunks, and keeps a worker's findings, errors and bytes", () => {
    const { files, stderr } = runWith('2', ['migrate']).result;
    for (const name of ['AHeirTest.php', 'AQuietTest.php', 'Base.php', 'ZHeirTest.php'])
      expect(files[name]).toContain('public static function rows()');
    expect(files['ALatinTest.php']).toBe(inLatin1(migrated('ALatinTest')).toString('latin1'));
    expect(stderr).toMatch(/ALeftTest.php[\s\S]*depends-missing/);
    expect(stderr).toMatch(/ABrokenTest.php .*never closed/);
  });

  it('keeps a worker from changing a file that the settings exclude', () => {
    const project = createProject({ ...FILES, 'testshift.json': '{"exclude": ["Base.php"]}' });
    const { stderr } = project.testshift('migrate', '--to', '11', '--jobs', '2');
    expect(stderr).toMatch(/AHeirTest.php:.*The fix has to change Base.php too/);
    expect(readTree(project.cwd)['Base.php']).toBe(FILES['Base.php']);
  });

  it('prints a patch that gives what a real run writes, also for files that change after their chunk', () => {
    const ugly = annotated('ATest').replace('pay();', 'pay( );');
    const files = { ...FILES, 'pretty/ATest.php': ugly, 'pretty/testshift.json': '{"prettier": true}' };
    delete files['ALatinTest.php'];
    const [patched, written] = [createProject(files), createProject(files)];
    const args = ['migrate', '--to', '11', '--jobs', '2'];
    const input = patched.testshift(...args, '--dry-run').stdout;
    expect(patched.run('git', ['apply'], { input }).status).toBe(0);
    written.testshift(...args);
    expect(readTree(patched.cwd)).toEqual(readTree(written.cwd));
  });

  it.each([
    ['as it starts', 'process.exit(3);', 'code 3'],
    ['over a chunk', killAt('results'), 'SIGKILL'],
  ])('is finished when a worker dies %s, and says so', (_, inWorker, cause) => {
    const { stderr, ...result } = runWith('2', ['migrate'], inWorker).result;
    expect(stderr).toContain(`A worker process failed, and the main one did its part: it ended with ${cause}.`);
    expect(runWith('1', ['migrate']).result).toMatchObject(result);
  });

  it('counts its progress up to the number of files', async () => {
    const calls = [];
    const onProgress = (done, total) => calls.push([done, total]);
    await migrate({ cwd: createProject(FILES).cwd, to: 11, dryRun: true, onProgress });
    expect(calls).toEqual(calls.toSorted(([a], [b]) => a - b));
    expect(calls.at(-1)).toEqual([457, 457]);
  });
});

it('refuses less than one job', async () => {
  const project = createProject();
  expect(project.testshift('lint', '--jobs', '0')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('1 or more'),
  });
  await expect(migrate({ cwd: project.cwd, jobs: 0 })).rejects.toThrow(UsageError);
});
