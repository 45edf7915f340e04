import { expect, it } from 'vitest';
import { createProject, readTree } from './support/project.js';
import { annotated, migrated } from './support/samples.js';

const script = "/** @expectedException Error */\nit( 'a', () => { pay() } )\n";
const FILES = {
  '.prettierignore': 'old/\n',
  '.prettierrc': '{ "useTabs": true, "semi": false }',
  'CartTest.php': annotated(),
  'a.test.js': script,
  'old/CartTest.php': annotated(),
  'untouched.test.js': "it( 'a', () => { pay() } )\n",
};

it("formats the changed files with the project's settings and ignore file", () => {
  const project = createProject(FILES);
  expect(project.testshift('migrate', '--prettier', '--to', '9').stderr).not.toContain('note');
  expect(project.read('CartTest.php')).toContain('\n\t\t$this->expectException(\\LogicException::class);');
  expect(project.read('a.test.js')).toContain('it("a", () => {\n\tassert.throws(() => {\n\t\tpay()\n');
  expect(project.read('old/CartTest.php')).toBe(migrated());
  expect(project.read('untouched.test.js')).toBe(FILES['untouched.test.js']);
});

it('gives the same with --dry-run', () => {
  const [written, patched] = [createProject(FILES), createProject(FILES)];
  written.testshift('migrate', '--prettier');
  patched.run('git', ['apply'], { input: patched.testshift('migrate', '--prettier', '--dry-run').stdout });
  expect(readTree(patched.cwd)).toEqual(readTree(written.cwd));
});

it('keeps the migration and names the file when formatting fails', () => {
  const project = createProject({ 'CartTest.php': annotated().replace('pay()', '$a = = 1') });
  expect(project.testshift('migrate', '--prettier').stderr).toContain('CartTest.php is migrated but not formatted');
  expect(project.read('CartTest.php')).toBe(migrated().replace('pay()', '$a = = 1'));
});

it('reads a settings script that is plain data', () => {
  const settings =
    "const config = { overrides: [{ files: '**/*.php', options: { useTabs: true } }] };\nexport default config;";
  const project = createProject({ 'tests/CartTest.php': annotated(), 'prettier.config.mjs': settings });
  project.testshift('migrate', '--prettier');
  expect(project.read('tests/CartTest.php')).toContain('\n\t\tpay();');
});

const CODE = "require('node:fs').writeFileSync('ran', '');\nmodule.exports = {};";

it.each([
  ['prettier.config.cjs', CODE],
  ['.prettierrc', '"./code.cjs"'],
  ['.prettierrc', '{ "plugins": ["./code.cjs"] }'],
  ['package.json', '{ "prettier": "./code.cjs" }'],
])("runs none of the project's code for %s with %s", (name, content) => {
  const files = { 'CartTest.php': annotated(), 'code.cjs': CODE, [name]: content };
  const project = createProject(files);
  expect(project.testshift('migrate', '--prettier').stderr).toContain(`${name} needs code to be run`);
  expect(readTree(project.cwd)).toEqual({ ...files, 'CartTest.php': migrated() });
});
