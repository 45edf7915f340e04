// testshift as its users get it: packed, from a git URL, and through pre-commit.
import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import { createProject, REPOSITORY, readTree } from '../support/project.js';
import { annotated, migrated } from '../support/samples.js';

const succeed = ({ status, stdout, stderr }) => {
  expect(status, stdout + stderr).toBe(0);
  return stdout;
};

// A repository of its own, so that work which is not committed yet is tested too.
const source = createProject();
beforeAll(() => {
  const listed = source.git('-C', REPOSITORY, 'ls-files', '-z', '--cached', '--others', '--exclude-standard');
  for (const path of succeed(listed).split('\0'))
    if (path && existsSync(join(REPOSITORY, path))) cpSync(join(REPOSITORY, path), source.path(path));
  for (const args of [['init'], ['add', '.'], ['commit', '-m', 'Copy']]) succeed(source.git(...args));
});

function install(specifier) {
  const project = createProject({ 'package.json': '{}', 'CartTest.php': annotated() });
  succeed(project.run('npm', ['install', '--no-audit', specifier]));
  return project;
}

it('migrates a file when installed from a git URL', () => {
  const project = install(`git+file://${source.cwd}`);
  succeed(project.run('npx', ['--no', 'testshift', 'migrate']));
  expect(project.read('CartTest.php')).toBe(migrated());
});

it('migrates a file after a global install from a git URL, and leaves nothing in the project', () => {
  const [prefix, project] = [createProject(), createProject({ 'CartTest.php': annotated() })];
  succeed(
    project.run('npm', ['install', '--global', '--no-audit', '--prefix', prefix.cwd, `git+file://${source.cwd}`]),
  );
  succeed(project.run(prefix.path('bin/testshift'), ['migrate']));
  expect(readTree(project.cwd)).toEqual({ 'CartTest.php': migrated() });
});

it('migrates a file through npx with a git URL', () => {
  const project = createProject({ 'CartTest.php': annotated() });
  succeed(project.run('npx', ['--yes', `git+file://${source.cwd}`, 'migrate']));
  expect(readTree(project.cwd)).toEqual({ 'CartTest.php': migrated() });
});

it('builds without its dev dependencies', () => {
  const clone = createProject();
  succeed(clone.git('clone', source.cwd, '.'));
  succeed(clone.run('npm', ['ci', '--omit=dev', '--no-audit']));
  expect(existsSync(clone.path('node_modules/esbuild'))).toBe(false);
  expect(succeed(clone.run('npm', ['run', 'demo']))).toContain('expectException');
});

it('does all PHP work as a single file, and says what it lacks for JavaScript', () => {
  const names = Array.from({ length: 450 }, (_, n) => `A${n}Test`);
  const project = createProject({
    ...Object.fromEntries(names.map((name) => [`tests/${name}.php`, annotated(name)])),
    'testshift.json': '{"to": 11}',
    'composer.json': '{"require-dev": {"phpunit/phpunit": "^8.5"}}',
    'phpunit.xml': '<phpunit/>',
    '.gitignore': 'tools',
    'js/a.test.ts': "/** @expectedException Error */\nit('a', () => { a(); });\n",
  });
  cpSync(join(REPOSITORY, 'dist/testshift.cjs'), project.path('tools/testshift.cjs'));
  const run = (...args) => project.run(project.path('tools/testshift.cjs'), args, { env: { NODE_PATH: undefined } });
  const { status, stderr } = run('migrate', 'tests', '--jobs', '2', '--report', 'report.html');
  expect([status, stderr]).toEqual([0, expect.not.stringContaining('worker')]);
  expect(project.read('tests/A7Test.php')).toBe(migrated('A7Test'));
  expect(project.read('report.html')).toContain('Diff2Html');
  succeed(run('migrate', 'tests', '--complete'));
  expect(project.read('composer.json')).toContain('^11');
  expect(run('lint', 'js')).toMatchObject({ status: 2, stderr: expect.stringContaining('only PHP work') });
});

it('works as a command, a typed library and a transform when installed from npm pack', () => {
  const packed = source.run('npm', ['pack', '--silent', '--ignore-scripts', '--pack-destination', source.cwd], {
    cwd: REPOSITORY,
  });
  const project = install(source.path(succeed(packed).trim().split('\n').at(-1)));
  succeed(project.run('npx', ['--no', 'testshift', 'migrate', '--prettier', '--dry-run', '--report', 'report.html']));
  succeed(project.run('npx', ['--no', 'testshift', 'migrate']));
  expect(project.read('CartTest.php')).toBe(migrated());

  const program =
    "import { lint } from 'testshift';\nconst passed: boolean = (await lint({ to: 11 })).passed;\nconsole.log(passed);\n";
  const types = ['--types', 'node', '--typeRoots', join(REPOSITORY, 'node_modules/@types')];
  project.write({ 'use.mts': program });
  succeed(
    project.run(join(REPOSITORY, 'node_modules/.bin/tsc'), ['--strict', '--module', 'nodenext', ...types, 'use.mts']),
  );
  expect(succeed(project.run(process.execPath, ['use.mjs']))).toBe('true\n');

  project.write({
    'CartTest.php': annotated(),
    'a.test.ts': "/** @expectedException Error */\nit('a', () => { a(); });\n",
  });
  const transform = ['-t', 'node_modules/testshift/dist/transforms/migrate.cjs', '--extensions=php,ts'];
  succeed(project.run(join(REPOSITORY, 'node_modules/.bin/jscodeshift'), [...transform, 'CartTest.php', 'a.test.ts']));
  expect([project.read('CartTest.php'), project.read('a.test.ts')]).toEqual([
    migrated(),
    expect.stringContaining('assert.throws('),
  ]);
});

it('has pre-commit refuse a commit, mend it, and accept it', () => {
  const rev = source.git('rev-parse', 'HEAD').stdout.trim();
  const hooks = [{ id: 'testshift-lint' }, { id: 'testshift-migrate', stages: ['manual'] }];
  const project = createProject({
    '.pre-commit-config.yaml': JSON.stringify({ repos: [{ repo: source.cwd, rev, hooks }] }),
    'my tests/CartTest.php': annotated(),
  });
  process.env.PRE_COMMIT_HOME = createProject().cwd;
  for (const args of [['init'], ['add', '.']]) succeed(project.git(...args));
  succeed(project.run('pre-commit', ['install']));

  const refused = project.git('commit', '-m', 'Add a test');
  expect([refused.status, refused.stderr]).toEqual([1, expect.stringContaining('[exception-annotation]')]);
  project.run('pre-commit', ['run', '--hook-stage', 'manual', 'testshift-migrate']);
  expect(project.read('my tests/CartTest.php')).toBe(migrated());
  project.git('add', '.');
  succeed(project.git('commit', '-m', 'Add a test'));
});
