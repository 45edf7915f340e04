import { SourceError } from '../../text/source-text.js';
import { NestingError } from '../lexer.js';
import { adopt, type Block, type Catch, type Name, type Node } from '../syntax.js';
import type { Cursor } from './cursor.js';
import { parseClass, startsClass } from './declarations.js';
import { nameNode, parseArguments, parseClosure, parseEnclosed, parseExpression, parseItem } from './expressions.js';
import { parseImports, parseNamespace } from './imports.js';
import { parseAttributes } from './signatures.js';

const ENDS_LIST = new Set([
  '}',
  'elseif',
  'else',
  'endif',
  'endwhile',
  'endfor',
  'endforeach',
  'endswitch',
  'enddeclare',
]);

/** Statements up to the end of the enclosing block or file. */
export function parseStatements(cursor: Cursor): Block {
  const { start } = cursor.token;
  const children: Node[] = [];
  while (!cursor.atKind('end') && !ENDS_LIST.has(cursor.token.key)) {
    if (!cursor.accept(';')) children.push(parseOrPassOver(cursor));
  }
  return adopt({ kind: 'block', parent: undefined, start, end: cursor.lastEnd, children });
}

export function parseBlock(cursor: Cursor): Block {
  const { start } = cursor.expect('{');
  const block = parseStatements(cursor);
  block.end = cursor.expect('}').end;
  block.start = start;
  return block;
}

export function parseFunctionBody(cursor: Cursor): Block {
  const { start } = cursor.token;
  const callCount = cursor.calls.length;
  cursor.functionDepth++;
  try {
    return parseBlock(cursor);
  } catch (error) {
    rewind(cursor, error, start, callCount);
    const { end } = cursor.skipBraces();
    return adopt({
      kind: 'block',
      parent: undefined,
      start,
      end,
      children: [statement(cursor, start, 'unparsed', [])],
    });
  } finally {
    cursor.functionDepth--;
  }
}

function rewind(cursor: Cursor, error: unknown, start: number, callCount: number): void {
  if (!(error instanceof SourceError) || error instanceof NestingError || cursor.functionDepth === 0) throw error;
  cursor.calls.length = callCount;
  cursor.unparsed++;
  cursor.moveTo(start);
}

function parseOrPassOver(cursor: Cursor): Node {
  const { start } = cursor.token;
  const callCount = cursor.calls.length;
  try {
    return cursor.nested(() => parseStatement(cursor));
  } catch (error) {
    rewind(cursor, error, start, callCount);
    while (!cursor.atKind('end') && !cursor.at('}') && !cursor.accept(';')) {
      if (cursor.at('{')) cursor.skipBraces();
      else cursor.advance();
    }
    return statement(cursor, start, 'unparsed', []);
  }
}

function statement(cursor: Cursor, start: number, keyword: string, children: Node[]): Node {
  return adopt({ kind: 'statement', parent: undefined, start, end: cursor.lastEnd, children, keyword });
}

function parseStatement(cursor: Cursor): Node {
  const { start } = cursor.token;
  // Those of a function or constant. A class takes its own.
  if (cursor.at('#[') && !startsClass(cursor)) parseAttributes(cursor);
  const { key } = cursor.token;
  if (key === '{') return parseBlock(cursor);
  if (key === 'try') return parseTry(cursor);
  const children = parseKeywordStatement(cursor);
  if (children) return statement(cursor, start, key, children);
  // Several expressions follow `<?=`.
  return statement(cursor, start, '', cursor.list(';', parseExpression));
}

/** The parts of the statement that a keyword starts here, if one does. */
function parseKeywordStatement(cursor: Cursor): Node[] | undefined {
  const { key } = cursor.token;
  if (startsClass(cursor)) {
    parseClass(cursor);
    return [];
  }
  switch (key) {
    case 'if':
      return parseIf(cursor);
    case 'while':
    case 'switch':
    case 'declare':
    case 'for':
    case 'foreach':
      return parseHeadAndBody(cursor);
    case 'do': {
      cursor.advance();
      const body = parseBody(cursor);
      cursor.expect('while');
      return [body, ...cursor.list(';', parseExpression)];
    }
    case 'case':
    case 'default': {
      cursor.advance();
      const label = key === 'case' ? [parseExpression(cursor)] : [];
      if (!cursor.accept(';')) cursor.expect(':');
      return label;
    }
    case 'static':
      return cursor.peek().kind === 'variable' ? parseOperands(cursor) : undefined;
    case 'return':
    case 'echo':
    case 'global':
    case 'break':
    case 'continue':
    case 'goto':
    case 'const':
      return parseOperands(cursor);
    case 'function':
      return cursor.peek(cursor.peek().key === '&' ? 2 : 1).key === '(' ? undefined : [parseClosure(cursor)];
    case 'use':
      parseImports(cursor);
      return [];
    case 'namespace':
      return parseNamespace(cursor);
    case '__halt_compiler':
      cursor.moveTo(cursor.scope.file.text.length);
      return [];
  }
  if (!cursor.atKind('name') || cursor.peek().key !== ':') return undefined;
  cursor.moveTo(cursor.peek().end);
  return [];
}

function parseOperands(cursor: Cursor): Node[] {
  cursor.advance();
  return cursor.list(';', parseExpression);
}

/** One statement, or after a colon all up to the word that ends them. */
function parseBody(cursor: Cursor): Node {
  return cursor.accept(':') ? parseStatements(cursor) : cursor.nested(() => parseStatement(cursor));
}

function parseIf(cursor: Cursor): Node[] {
  const parts: Node[] = [];
  let usesColon = false;
  do {
    cursor.advance();
    parts.push(parseEnclosed(cursor, '(', ')'));
    usesColon ||= cursor.at(':');
    parts.push(parseBody(cursor));
    if (cursor.at('else') && cursor.peek().key === 'if') cursor.advance();
    else if (!cursor.at('elseif')) break;
  } while (!cursor.atKind('end'));
  // In `if (a): if (b) {} else: …` the else belongs to the outer one.
  if (cursor.at('else') && (usesColon || cursor.peek().key !== ':')) {
    cursor.advance();
    parts.push(parseBody(cursor));
  }
  if (usesColon) cursor.expect('endif');
  return parts;
}

function parseHeadAndBody(cursor: Cursor): Node[] {
  const { key } = cursor.advance();
  const head = key === 'for' || key === 'foreach' ? parseLoopHead(cursor, key) : parseArguments(cursor);
  const usesColon = cursor.at(':');
  const body = parseBody(cursor);
  if (usesColon) cursor.expect(`end${key}`);
  if (key === 'declare' && body.kind !== 'block' && cursor.scope.namespace.name === '')
    cursor.scope.namespace.start = cursor.lastEnd;
  return [...head, body];
}

/** For `foreach`: what is iterated, then an item with the variables. */
function parseLoopHead(cursor: Cursor, keyword: string): Node[] {
  cursor.expect('(');
  if (keyword === 'for') return [';', ';', ')'].flatMap((close) => cursor.list(close, parseExpression));
  const subject = parseExpression(cursor);
  cursor.expect('as');
  return [subject, ...cursor.list(')', parseItem)];
}

function parseTry(cursor: Cursor): Node {
  const { start } = cursor.advance();
  const body = parseBlock(cursor);
  const catches: Catch[] = [];
  while (cursor.at('catch')) catches.push(parseCatch(cursor));
  const last = cursor.accept('finally') ? parseBlock(cursor) : undefined;
  return adopt({
    kind: 'try',
    parent: undefined,
    start,
    end: cursor.lastEnd,
    children: [body, ...catches, ...(last ? [last] : [])],
    body,
    catches,
    finally: last,
  });
}

function parseCatch(cursor: Cursor): Catch {
  const { start } = cursor.advance();
  cursor.expect('(');
  const types: Name[] = [];
  do types.push(nameNode(cursor.expectKind('name')));
  while (cursor.accept('|'));
  const variable = cursor.atKind('variable') ? cursor.advance().text : undefined;
  cursor.expect(')');
  const body = parseBlock(cursor);
  return adopt({
    kind: 'catch',
    parent: undefined,
    start,
    end: cursor.lastEnd,
    children: [body],
    types,
    variable,
    body,
  });
}
