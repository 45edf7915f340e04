import { describe, expect, it } from 'vitest';
import { lint, migrate, verify } from '../src/index.ts';
import { createProject } from './support/project.js';
import { annotated, migrated } from './support/samples.js';

const BEFORE = `<?php

namespace App;

use PHPUnit\\Framework\\TestCase;

// NOTE
class CartTest extends TestCase
{
    protected function setUp()
    {
        $old = 1;
    }

    /**
     * Prose.
     *
     * @group slow
     * @expectedException \\LogicException
     * @expectedExceptionMessage says WORD
     */
    public function testPay()
    {
        pay();
    }
}
`;
const AFTER = BEFORE.replace('use ', 'use PHPUnit\\Framework\\Attributes\\Group;\nuse ')
  .replace('setUp()', 'setUp(): void')
  .replace(/ {5}\*\n[\s\S]*\*\/\n/, "     */\n    #[Group('slow')]\n")
  .replace(
    'pay();',
    "$this->expectException(\\LogicException::class);\n        $this->expectExceptionMessage('says WORD');\n\n        pay();",
  );

const bytes = (text) => Buffer.from(text, 'latin1');
const utf16 = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le');
const second = (text) => text.replace('<?php', '').replace('App', 'Other');

const FORMS = {
  clean: (text) => text,
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  'mixed line ends': (text) => text.replace(/class [\s\S]*/, (rest) => rest.replaceAll('\n', '\r\n')),
  'a byte-order mark': (text) => `\uFEFF${text}`,
  'Windows-1252': (text) => bytes(text.replace('WORD', 'caf\xe9 \x80\xa0').replace('NOTE', '\x93')),
  'Shift-JIS': (text) => bytes(text.replace('WORD', '\x93\xfa\x96\x7b\x82\xa0').replace('NOTE', '\x95\x5c')),
  tabs: (text) => text.replaceAll('    ', '\t'),
  'two blanks': (text) => text.replaceAll('    ', '  '),
  'no last newline': (text) => text.trimEnd(),
  'a closing tag': (text) => `${text}?>\n`,
  'HTML around the code': (text) => `<p>{ it's\n${text}?>\n<b>" } /** @expectedException X */</b>`,
  'a shebang': (text) => `#!/usr/bin/env php\n${text}`,
  'emoji before an edit': (text) => text.replace('NOTE', '🛒👩‍💻').replace('WORD', '🎉'),
  'upper-case keywords': (text) =>
    text.replace(/\b(php|namespace|class(?= )|extends|public|protected|function)\b/g, (word) => word.toUpperCase()),
  'several namespaces': (text) => text + second(text),
  'several classes': (text) => text + text.slice(text.indexOf('class ')).replace('Cart', 'Other'),
  'PHP 5': (text) => text.replace('$old = 1;', '$a =& new Foo; $b = $s{0}; list(, $c) = each($a);'),
  'PHP 8.5': (text) =>
    text
      .replace('$old = 1;', '(void) ($a |> strlen(...)); $b = clone($a, ["x" => new Foo()->bar]);')
      .replace(
        '{\n    protected',
        '{\n    final public private(set) int $n { get => 1; }\n    const int A = 1;\n    protected',
      ),
  'syntax of no PHP': (text) => text.replace('$old = 1;', '$a = <=> what;'),
};

it.each(Object.keys(FORMS))('a file with %s gives the clean result in its own form', async (name) => {
  const [before, after] = [BEFORE, AFTER].map((text) => Buffer.from(FORMS[name](text)));
  const [written, patched] = [createProject({ 'CartTest.php': before }), createProject({ 'CartTest.php': before })];
  expect((await migrate({ cwd: written.cwd, to: 11 })).errors).toEqual([]);
  expect(written.read('CartTest.php', 'latin1')).toBe(after.toString('latin1'));

  const [{ diff, encoding }] = (await migrate({ cwd: patched.cwd, to: 11, dryRun: true })).changes;
  patched.run('git', ['apply'], { input: Buffer.from(diff, encoding) });
  expect(patched.read('CartTest.php', 'latin1')).toBe(after.toString('latin1'));
});

it.each(['clean', 'CRLF', 'a byte-order mark', 'Windows-1252', 'tabs', 'no last newline', 'emoji before an edit'])(
  'a TypeScript file with %s gives the clean result in its own form',
  async (name) => {
    const head = "import { expect, it } from 'vitest';\n// NOTE\n";
    const [before, after] = [
      `${head}/** @expectedException Error */\nit('pays WORD', () => {\n    pay();\n});\n`,
      `${head}it('pays WORD', () => {\n    expect(() => {\n        pay();\n    }).toThrow(Error);\n});\n`,
    ].map((text) => Buffer.from(FORMS[name](text)));
    const project = createProject({ 'cart.test.ts': before });
    await migrate({ cwd: project.cwd });
    expect(project.read('cart.test.ts', 'latin1')).toBe(after.toString('latin1'));
  },
);

it('refuses UTF-16 by name', async () => {
  const { errors } = await migrate({ cwd: createProject({ 'CartTest.php': utf16(BEFORE) }).cwd });
  expect(errors).toEqual([{ file: 'CartTest.php', message: expect.stringContaining('UTF-16') }]);
});

describe.each([
  ['CRLF', FORMS.CRLF],
  ['a byte-order mark', FORMS['a byte-order mark']],
  ['Windows-1252', (text) => bytes(text.replace('WORD', 'caf\xe9'))],
  ['UTF-16', utf16],
])('other files with %s', (_, form) => {
  it('give their settings', async () => {
    const known = { file: 'CartTest.php', rule: 'exception-annotation', test: 'CartTest::testPay', count: 1 };
    const project = createProject({
      'composer.json': form('{\n"description": "WORD",\n"require-dev": {"phpunit/phpunit": "^10.1"}}\n'),
      'testshift.json': form('{\n"from": 7, "exclude": ["WORD"]}\n'),
      'phpunit.xml': form(
        '<?xml version="1.0"?>\n<!-- WORD -->\n<phpunit><listeners><listener class="A"/></listeners></phpunit>',
      ),
      'testshift-baseline.json': form(JSON.stringify({ version: 1, findings: [known] }, null, 2)),
      'CartTest.php': annotated(),
    });
    expect(await lint({ cwd: project.cwd })).toMatchObject({
      targets: [{ to: '10.1', from: '7.5' }],
      findings: [{ file: 'phpunit.xml', line: 3 }],
      baselined: 1,
    });
  });

  it('give their test results', async () => {
    const log =
      '<testsuite>\n<testcase class="A" name="testA" assertions="1"><failure>WORD</failure></testcase></testsuite>';
    const project = createProject({ 'a.xml': log, 'b.xml': form(log) });
    expect(await verify(project.path('a.xml'), project.path('b.xml'))).toMatchObject({ passed: true, unchanged: 1 });
  });
});

it.each([
  ['my tests/CartTest.php', 'my tests'],
  ['tésts/日本/CartTest.php', 'tésts'],
  ['[id]/{a,b}/*!(x)/CartTest.php', '[id]/{a,b}/*!(x)/CartTest.php'],
  ['tests/unit/CartTest.php', '.\\tests\\unit'],
])('migrates and patches %s, given %s', (path, given) => {
  const project = createProject({ [path]: annotated() });
  project.run('git', ['apply'], { input: project.testshift('migrate', '--dry-run', given).stdout });
  expect(project.read(path)).toBe(migrated());
  project.write({ [path]: annotated() }).testshift('migrate', given);
  expect(project.read(path)).toBe(migrated());
});
