import type { Attribute, Modifier, Parameter, TypeHint } from '../outline.js';
import type { Cursor } from './cursor.js';
import { parseArguments, parseExpression } from './expressions.js';

const MODIFIERS = new Set(['public', 'protected', 'private', 'static', 'abstract', 'final', 'readonly', 'var']);

export function parseAttributes(cursor: Cursor): Attribute[] {
  const attributes: Attribute[] = [];
  while (cursor.at('#[')) {
    const groupStart = cursor.advance().start;
    cursor.list(']', () => {
      const { start, text } = cursor.expectKind('name');
      const args = cursor.at('(') ? parseArguments(cursor) : [];
      attributes.push({ name: cursor.scope.namespace.resolve(text), args, start, end: cursor.lastEnd, groupStart });
    });
  }
  return attributes;
}

export function parseModifiers(cursor: Cursor): Modifier[] {
  const modifiers: Modifier[] = [];
  while (MODIFIERS.has(cursor.token.key)) {
    const { key, start, end } = cursor.advance();
    if (cursor.at('(') && cursor.peek().key === 'set') parseArguments(cursor);
    else modifiers.push({ name: key, start, end });
  }
  // Without the room that `push` reserved, since every method keeps its list.
  return modifiers.slice();
}

export function parseType(cursor: Cursor): TypeHint | undefined {
  if (!cursor.atKind('name') && !cursor.at('?') && !cursor.at('(')) return undefined;
  const { start } = cursor.token;
  cursor.accept('?');
  do {
    cursor.accept('(');
    cursor.expectKind('name');
    if (cursor.at(')') && /[(]/.test(cursor.scope.file.text.slice(start, cursor.lastEnd))) cursor.advance();
  } while (cursor.accept('|') || (cursor.at('&') && cursor.peek().kind === 'name' && cursor.accept('&')));
  return { start, end: cursor.lastEnd, text: cursor.scope.file.text.slice(start, cursor.lastEnd) };
}

export function parseReturnType(cursor: Cursor): TypeHint | undefined {
  return cursor.accept(':') ? (parseType(cursor) ?? cursor.fail('a type')) : undefined;
}

export function parseParameters(cursor: Cursor): Parameter[] {
  cursor.expect('(');
  return cursor.list(')', parseParameter);
}

function parseParameter(cursor: Cursor): Parameter {
  parseAttributes(cursor);
  parseModifiers(cursor);
  const { start } = cursor.token;
  const type = parseType(cursor);
  cursor.accept('&');
  const isVariadic = cursor.accept('...');
  const name = cursor.expectKind('variable').text;
  const defaultValue = cursor.accept('=') ? parseExpression(cursor) : undefined;
  if (cursor.at('{')) cursor.skipBraces();
  return { name, type, defaultValue, isVariadic, start, end: cursor.lastEnd };
}
