import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { pathToFileURL } from 'node:url';
import { afterAll, describe, expect, it } from 'vitest';
import { createMessageConnection } from 'vscode-jsonrpc/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { BIN, createProject, readTree } from './support/project.js';
import { annotated, migrated, testClass } from './support/samples.js';

const children = [];
afterAll(() => {
  for (const child of children) child.kill();
});

const LAZY = { textDocument: { codeAction: { resolveSupport: { properties: ['edit'] } } } };

async function startEditor(files, capabilities = {}) {
  const project = createProject(files);
  const child = spawn(process.execPath, [BIN, 'lsp', '--stdio', '--to', '11'], { cwd: project.cwd });
  children.push(child);
  const connection = createMessageConnection(child.stdout, child.stdin);
  connection.listen();
  const uriOf = (name) => pathToFileURL(project.path(name)).href;
  await connection.sendRequest('initialize', { processId: null, rootUri: uriOf('.'), capabilities });
  const heard = (method) => new Promise((resolve) => connection.onNotification(method, resolve));
  const notify = async (method, params) => {
    const published = heard('textDocument/publishDiagnostics');
    await connection.sendNotification(`textDocument/${method}`, params);
    return (await published).diagnostics;
  };
  return {
    project,
    child,
    connection,
    uriOf,
    heard,
    open: (name, text) =>
      notify('didOpen', { textDocument: { uri: uriOf(name), languageId: 'php', version: 1, text } }),
    change: (name, text) =>
      notify('didChange', { textDocument: { uri: uriOf(name), version: 2 }, contentChanges: [{ text }] }),
    close: (name) => notify('didClose', { textDocument: { uri: uriOf(name) } }),
    async actions(name, { range }, only) {
      const params = { textDocument: { uri: uriOf(name) }, range, context: { diagnostics: [], only } };
      const actions = await connection.sendRequest('textDocument/codeAction', params);
      return Promise.all(
        actions.map((action) => (action.edit ? action : connection.sendRequest('codeAction/resolve', action))),
      );
    },
    applied: (name, text, { edit }) =>
      TextDocument.applyEdits(TextDocument.create('', '', 0, text), edit.changes[uriOf(name)]),
  };
}

it('reports on the text in the editor when it opens and changes, and ends cleanly', async () => {
  const editor = await startEditor({ 'CartTest.php': migrated() });
  expect(await editor.open('CartTest.php', annotated())).toMatchObject([
    {
      code: 'exception-annotation',
      severity: 1,
      range: { start: { line: 6, character: 8 }, end: { line: 6, character: 26 } },
    },
  ]);
  expect(await editor.change('CartTest.php', migrated())).toEqual([]);
  expect(await editor.close('CartTest.php')).toEqual([]);
  await editor.connection.sendRequest('shutdown');
  const exit = once(editor.child, 'exit');
  await editor.connection.sendNotification('exit');
  expect(await exit).toEqual([0, null]);
});

describe.each([
  ['resolves edits later', LAZY],
  ['wants edits at once', {}],
])('for an editor that %s', (_, capabilities) => {
  const text = annotated().replace(/\}\n$/, '\n    public function setUp() {}\n}\n');

  it('fixes one finding, or all, and writes nothing', async () => {
    const editor = await startEditor({}, capabilities);
    const [first] = await editor.open('CartTest.php', text);
    const [fix] = await editor.actions('CartTest.php', first, ['quickfix']);
    const one = editor.applied('CartTest.php', text, fix);
    expect(one).toBe(migrated().replace(/\}\n$/, '\n    public function setUp() {}\n}\n'));
    const [all] = await editor.actions('CartTest.php', first, ['source.fixAll']);
    expect(editor.applied('CartTest.php', text, all)).toBe(one.replace('setUp()', 'setUp(): void'));
    expect(readTree(editor.project.cwd)).toEqual({});
  });

  it.each([0, 1])('suppresses finding %i alone', async (index) => {
    const editor = await startEditor({}, capabilities);
    const found = await editor.open('CartTest.php', text);
    const ignore = (await editor.actions('CartTest.php', found[index])).find(({ title }) => title.endsWith(' here'));
    const left = await editor.change('CartTest.php', editor.applied('CartTest.php', text, ignore));
    expect(left.map(({ code }) => code)).toEqual([found[1 - index].code]);
  });
});

it('offers a fix that reaches into another file', async () => {
  const base =
    '<?php\nabstract class Base extends PHPUnit\\Framework\\TestCase {\n  abstract public function rows();\n}\n';
  const text = testClass(
    'public function rows() { return [[1]]; }\n#[\\PHPUnit\\Framework\\Attributes\\DataProvider("rows")]\nfunction testRow($a) { a($a); }',
  ).replace('extends TestCase', 'extends Base');
  const editor = await startEditor({ 'Base.php': base, 'CartTest.php': text });
  const [fix] = await editor.actions('CartTest.php', (await editor.open('CartTest.php', text))[0]);
  expect(editor.applied('Base.php', base, fix)).toContain('abstract public static function rows()');
});

it('tells of wrong settings, and goes on', async () => {
  const editor = await startEditor({ 'testshift.json': '{"too": 11}' });
  const shown = editor.heard('window/showMessage');
  expect(await editor.open('CartTest.php', annotated())).toEqual([]);
  expect((await shown).message).toContain('there is no setting "too"');
});
