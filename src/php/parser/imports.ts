import type { Range } from '../../text/source-text.js';
import { type ImportKind, Namespace, shortName, withoutRoot } from '../namespace.js';
import type { Node } from '../syntax.js';
import type { Cursor } from './cursor.js';
import { parseBlock } from './statements.js';

export function parseNamespace(cursor: Cursor): Node[] {
  const { file, namespace: previous } = cursor.scope;
  previous.end = cursor.advance().start;
  const name = cursor.atKind('name') ? cursor.advance().text : '';
  const namespace = new Namespace(name, cursor.token.end);
  file.namespaces.push(namespace);
  cursor.scope = { file, namespace };
  cursor.takeComments();
  if (cursor.at('{')) return [parseBlock(cursor)];
  cursor.expect(';');
  return [];
}

export function parseImports(cursor: Cursor): void {
  const statement = { start: cursor.advance().start, end: 0 };
  const kind = parseKind(cursor, 'class');
  cursor.list(';', () => parseImport(cursor, kind, '', statement));
  statement.end = cursor.lastEnd;
}

function parseKind(cursor: Cursor, fallback: ImportKind): ImportKind {
  if (cursor.accept('function')) return 'function';
  return cursor.accept('const') ? 'const' : fallback;
}

function parseImport(cursor: Cursor, kind: ImportKind, prefix: string, statement: Range): void {
  const { text, start, end } = cursor.expectKind('name');
  const name = withoutRoot(prefix + text);
  if (prefix === '' && cursor.accept('{')) {
    cursor.list('}', () => parseImport(cursor, parseKind(cursor, kind), name, statement));
    return;
  }
  const alias = cursor.accept('as') ? cursor.expectKind('name').text : shortName(name);
  cursor.scope.namespace.add({ kind, name, alias, nameRange: { start, end }, statement });
}
