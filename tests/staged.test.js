import { rmSync } from 'node:fs';
import { beforeEach, expect, it } from 'vitest';
import { lint } from '../src/index.ts';
import { createProject } from './support/project.js';
import { annotated, migrated } from './support/samples.js';

let project;
const stagedFindings = async (cwd = project.cwd) =>
  (await lint({ cwd, staged: true })).findings.map(({ file }) => file);

beforeEach(() => {
  project = createProject({ 'my tests/é/CartTest.php': annotated() });
  project.git('init');
  project.git('add', '.');
});

it('reads the index of a repository without a commit, whatever is on disk', async () => {
  project.write({ 'my tests/é/CartTest.php': migrated(), 'OtherTest.php': annotated('OtherTest') });
  expect(await stagedFindings()).toEqual(['my tests/é/CartTest.php']);
  rmSync(project.path('my tests'), { recursive: true });
  expect(await stagedFindings()).toEqual(['my tests/é/CartTest.php']);
});

it('passes what is only broken on disk', async () => {
  project.write({ 'my tests/é/CartTest.php': migrated() }).git('add', '.');
  project.write({ 'my tests/é/CartTest.php': annotated() });
  expect(await stagedFindings()).toEqual([]);
});

it('checks a renamed file, and no unchanged or deleted one', async () => {
  project.git('commit', '-m', 'First');
  expect(await stagedFindings()).toEqual([]);
  project.git('mv', 'my tests/é/CartTest.php', 'CartTest.php');
  expect(await stagedFindings()).toEqual(['CartTest.php']);
});

it('takes parents from the index too', async () => {
  const child = '<?php class ChildTest extends Base { /** @dataProvider rows */ function testA($a) { run(); } }';
  const base = (members) => `<?php abstract class Base extends PHPUnit\\Framework\\TestCase { ${members} }`;
  project
    .write({ 'my tests/é/CartTest.php': migrated(), 'ChildTest.php': child, 'Base.php': base('') })
    .git('add', '.');
  project.write({ 'Base.php': base('static function rows() { return [[1]]; }') });
  expect(await stagedFindings()).toEqual(['ChildTest.php']);
});

it('says so outside a repository', () => {
  const { status, stderr } = createProject().testshift('lint', '--staged');
  expect([status, stderr]).toEqual([2, expect.stringContaining('--staged needs a git repository')]);
});
