import { createRequire } from 'node:module';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { migrate } from '../src/index.ts';
import { FIXTURES } from './support/fixtures.js';
import { createProject, REPOSITORY, readTree } from './support/project.js';
import { annotated, migrated, testClass } from './support/samples.js';

const require = createRequire(import.meta.url);
const { defineInlineTest } = require('jscodeshift/dist/testUtils');
const transform = (name) => join(REPOSITORY, `dist/transforms/${name}.cjs`);

describe("jscodeshift's test utilities", () => {
  const { default: run } = require(transform('exception-annotations'));
  const { cwd } = createProject();
  for (const { title, rule, extension, input, output } of FIXTURES) {
    if (rule === 'exception-annotation' && extension !== 'php')
      defineInlineTest((file, api) => run({ ...file, path: join(cwd, title) }, api), {}, input, output, title);
  }
  // They give a transform no path, and it then goes by the text.
  defineInlineTest(run, {}, annotated(), migrated(), 'PHP without a path');
});

describe('the stock runner', () => {
  const FILES = readTree(join(REPOSITORY, 'examples'));
  const runner = (project, name, ...args) =>
    project.run(process.execPath, [
      require.resolve('jscodeshift/bin/jscodeshift.js'),
      '-t',
      transform(name),
      '--extensions=php,ts,js',
      ...args,
      '.',
    ]);

  it.each([
    ['migrate', undefined],
    ['exception-annotations', ['exception-annotation']],
  ])('gives with %s the bytes that the command line gives', async (name, only) => {
    const [ours, theirs] = [createProject(FILES), createProject(FILES)];
    expect((await migrate({ cwd: ours.cwd, to: 11, only })).changes).toHaveLength(3);
    runner(theirs, name, '--to=11');
    expect(readTree(theirs.cwd)).toEqual(readTree(ours.cwd));
  });

  it('honours --dry and --print', () => {
    const project = createProject(FILES);
    expect(runner(project, 'migrate', '--dry', '--print').stdout).toContain('}).toThrow(RangeError);');
    expect(readTree(project.cwd)).toEqual(FILES);
  });

  it('only reports with depends', () => {
    const project = createProject(FILES);
    expect(runner(project, 'depends', '--to=11').stdout).toMatch(/CheckoutTest.php line \d+: error: .*testFillsACart/);
    expect(readTree(project.cwd)).toEqual(FILES);
  });

  it('skips a file that is not UTF-8, and fails on one that does not parse', () => {
    const latin = annotated().replace('pay()', 'caf\xe9()');
    const project = createProject({
      'CartTest.php': Buffer.from(latin, 'latin1'),
      'BadTest.php': testClass('function ('),
    });
    const { status, stdout } = runner(project, 'migrate', '--fail-on-error');
    expect(stdout).toContain('CartTest.php skipped: it is not UTF-8');
    expect(stdout).toContain('BadTest.php cannot be parsed');
    expect([status, project.read('CartTest.php', 'latin1')]).toEqual([1, latin]);
  });
});
