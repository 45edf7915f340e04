import type { Token } from '../lexer.js';
import { adopt, type Call, type Item, type Literal, type Name, type Node } from '../syntax.js';
import type { Cursor } from './cursor.js';
import { parseAnonymousClass } from './declarations.js';
import { parseAttributes, parseParameters, parseReturnType } from './signatures.js';
import { parseFunctionBody } from './statements.js';

const LOOSEST_FIRST = [
  'or',
  'xor',
  'and',
  '=',
  '?',
  '??',
  '||',
  '&&',
  '|',
  '^',
  '&',
  '== != === !== <> <=>',
  '< <= > >=',
  '|>',
  '.',
  '<< >>',
  '+ -',
  '* / %',
  '!',
  'instanceof',
  '~',
  '**',
];
const BINDING = new Map(
  LOOSEST_FIRST.flatMap((operators, index) => operators.split(' ').map((operator) => [operator, index + 1] as const)),
);
const bindingOf = (operator: string): number => BINDING.get(operator) ?? 0;

const NO_CHILDREN: readonly Node[] = [];
const endsExpression = (key: string): boolean => key === ',' || key === ')' || key === ';' || key === ']';
export const isOperatorWord = (key: string): boolean => /^(or|xor|and|as|instanceof)$/.test(key);
const startsExpression = ({ kind, key }: Token): boolean =>
  kind === 'symbol' ? PREFIXES.has(key) || ['(', '[', '$', '#['].includes(key) : !isOperatorWord(key);
const ASSIGNMENTS = new Set('= += -= *= /= .= %= &= |= ^= **= <<= >>= ??='.split(' '));
const VERBATIM = /^b?(<<<[ \t]*)?'/i;
const CASTS = /^(int|integer|bool|boolean|float|double|real|string|binary|array|object|unset|void)$/;
const PREFIXES = new Map([
  ...'~ - + @ & ++ -- clone'.split(' ').map((operator) => [operator, bindingOf('~')] as const),
  ...'print throw include include_once require require_once'
    .split(' ')
    .map((operator) => [operator, bindingOf('=')] as const),
  ['!', bindingOf('!')],
]);

export const isAssignment = (operator: string): boolean => ASSIGNMENTS.has(operator);

function operation(cursor: Cursor, start: number, operator: string, children: Node[]): Node {
  return adopt({ kind: 'operation', parent: undefined, start, end: cursor.lastEnd, children, operator });
}

export const nameNode = ({ start, end, text }: Token): Name => ({
  kind: 'name',
  parent: undefined,
  start,
  end,
  children: NO_CHILDREN,
  name: text,
});

export function parseExpression(cursor: Cursor, tighterThan = 0): Node {
  cursor.descend();
  let left = parseUnary(cursor);
  for (let operator = cursor.token.key; !endsExpression(operator); operator = cursor.token.key) {
    // An assignment binds to the variable before it, whatever stands further left.
    const isAssigning = ASSIGNMENTS.has(operator);
    const binding = bindingOf(isAssigning ? '=' : operator);
    if (!isAssigning && (binding <= tighterThan || operator === '!' || operator === '~')) break;
    cursor.advance();
    const operands = [left];
    if (operator === '?') {
      if (!cursor.at(':')) operands.push(parseExpression(cursor));
      cursor.expect(':');
    }
    operands.push(parseExpression(cursor, binding));
    left = operation(cursor, left.start, operator === '?' ? '?:' : operator, operands);
  }
  cursor.depth--;
  return left;
}

function parseUnary(cursor: Cursor): Node {
  const { key, start } = cursor.token;
  if (key === 'clone' && cursor.peek().key === '(') return parseClone(cursor);
  const binding = key === '' ? undefined : PREFIXES.get(key);
  if (binding !== undefined) {
    cursor.advance();
    return operation(cursor, start, key, [parseExpression(cursor, binding)]);
  }
  if (key === 'yield') return parseYield(cursor);
  if (key === '(' && CASTS.test(cursor.peek().key) && cursor.peek(2).key === ')') {
    cursor.advance();
    const type = cursor.advance().key;
    cursor.advance();
    return operation(cursor, start, `(${type})`, [parseExpression(cursor, bindingOf('~'))]);
  }
  return parsePostfix(cursor, parsePrimary(cursor), true);
}

function parseYield(cursor: Cursor): Node {
  const { start } = cursor.advance();
  if (cursor.accept('from')) return operation(cursor, start, 'yield from', [parseExpression(cursor, bindingOf('='))]);
  const items = startsExpression(cursor.token) ? [parseItem(cursor, undefined, bindingOf('='))] : [];
  return operation(cursor, start, 'yield', items);
}

/** From PHP 8.5 `clone` is a function too. With one plain argument, the brackets only group. */
function parseClone(cursor: Cursor): Node {
  const keyword = cursor.advance();
  const open = cursor.token.start;
  const call = parseCall(cursor, nameNode(keyword));
  const [first, second] = call.args;
  if (!first || second || first.label || first.isSpread) return call;
  cursor.calls.pop();
  const operand = parsePostfix(cursor, operation(cursor, open, '()', [first.value]), true);
  return operation(cursor, keyword.start, 'clone', [operand]);
}

function parsePrimary(cursor: Cursor): Node {
  const { kind, key, start, end, text } = cursor.token;
  if (kind === 'variable') {
    cursor.advance();
    return { kind, parent: undefined, start, end, children: NO_CHILDREN, name: text };
  }
  if (kind === 'string' || kind === 'number') {
    const literal: Literal = { kind, parent: undefined, start, end, children: NO_CHILDREN, text };
    if (text.includes('{$') && !VERBATIM.test(text)) parseEmbeddedCalls(cursor, literal);
    else cursor.advance();
    return literal;
  }
  switch (key) {
    case '(':
      return operation(cursor, start, '()', [parseEnclosed(cursor, '(', ')')]);
    case '[':
      return parseArray(cursor, start, ']');
    case 'array':
    case 'list':
      cursor.advance();
      return cursor.at('(') ? parseArray(cursor, start, ')') : cursor.fail('"("');
    case '$':
      cursor.advance();
      return operation(cursor, start, '$', [
        cursor.at('{') ? parseEnclosed(cursor, '{', '}') : cursor.nested(() => parsePrimary(cursor)),
      ]);
    case 'new':
      return parseNew(cursor);
    case '#[':
      return parseClosure(cursor);
    case 'function':
    case 'fn':
    case 'static':
      if (key === 'function' || /^(function|fn|\(|&)$/.test(cursor.peek().key)) return parseClosure(cursor);
  }
  return kind === 'name' ? nameNode(cursor.advance()) : cursor.fail('an expression');
}

/** Collects the calls in a string's `{$…}`. The string is their ancestor, but stays a leaf of the tree. */
function parseEmbeddedCalls(cursor: Cursor, literal: Literal): void {
  let parsedUpTo = 0;
  for (const { 0: found, index } of literal.text.matchAll(/\\[\s\S]|\{\$/g)) {
    if (found !== '{$' || literal.start + index < parsedUpTo) continue;
    cursor.moveTo(literal.start + index + 1);
    cursor.nested(() => parsePostfix(cursor, parsePrimary(cursor), true)).parent = literal;
    if (!cursor.at('}')) cursor.fail('"}"');
    parsedUpTo = cursor.token.end;
  }
  cursor.moveTo(literal.end);
}

export function parseEnclosed(cursor: Cursor, open: string, close: string): Node {
  cursor.expect(open);
  const inner = parseExpression(cursor);
  cursor.expect(close);
  return inner;
}

function parseArray(cursor: Cursor, start: number, close: string): Node {
  cursor.advance();
  const items = cursor.list(close, parseItem);
  return adopt({ kind: 'array', parent: undefined, start, end: cursor.lastEnd, children: items, items });
}

export function parseItem(cursor: Cursor, label?: Token, tighterThan = 0): Item {
  const { start } = label ?? cursor.token;
  const isSpread = cursor.accept('...');
  // `foo(...)` makes a closure: it counts as spreading something unknown.
  let value = isSpread && cursor.at(')') ? operation(cursor, start, '...', []) : parseExpression(cursor, tighterThan);
  const key = cursor.accept('=>') ? value : undefined;
  if (key) value = parseExpression(cursor, tighterThan);
  return adopt({
    kind: 'item',
    parent: undefined,
    start,
    end: cursor.lastEnd,
    children: key ? [key, value] : [value],
    key,
    label: label?.text,
    value,
    isSpread,
  });
}

export function parseArguments(cursor: Cursor): Item[] {
  cursor.expect('(');
  return cursor.list(')', parseArgument);
}

function parseArgument(cursor: Cursor): Item {
  if (!cursor.atKind('name') || cursor.peek().key !== ':') return parseItem(cursor);
  const label = cursor.advance();
  cursor.advance();
  return parseItem(cursor, label);
}

function parsePostfix(cursor: Cursor, first: Node, allowsCalls: boolean): Node {
  for (let node = first; ; ) {
    const { key } = cursor.token;
    if (key === '->' || key === '?->' || key === '::') node = parseMember(cursor, node, allowsCalls);
    else if (key === '(' && allowsCalls) node = parseFunctionCall(cursor, node);
    else if (key === '++' || key === '--') node = operation(cursor, node.start, cursor.advance().key, [node]);
    else if (key === '[' || (key === '{' && isOldStringOffset(cursor, node))) {
      cursor.advance();
      const index = cursor.list(key === '[' ? ']' : '}', parseExpression);
      node = operation(cursor, node.start, '[]', [node, ...index]);
    } else return node;
  }
}

/** `$text{0}`, which PHP had until 8. */
const isOldStringOffset = (cursor: Cursor, node: Node): boolean =>
  cursor.token.start === node.end && !/^(get|set|final|&|#\[)$/.test(cursor.peek().key);

function parseMember(cursor: Cursor, receiver: Node, allowsCalls: boolean): Node {
  const isStatic = cursor.advance().key === '::';
  const selector = cursor.atKind('name')
    ? nameNode(cursor.advance())
    : cursor.at('{')
      ? parseEnclosed(cursor, '{', '}')
      : parsePrimary(cursor);
  if (allowsCalls && cursor.at('(')) return parseCall(cursor, selector, receiver, isStatic);
  const isFixed = selector.kind === 'name' || (isStatic && selector.kind === 'variable');
  const children = isFixed ? [receiver] : [receiver, selector];
  return adopt({
    kind: 'member',
    parent: undefined,
    start: receiver.start,
    end: cursor.lastEnd,
    children,
    receiver,
    isStatic,
    name: isFixed ? selector.name : '',
  });
}

function parseCall(cursor: Cursor, selector: Node, receiver?: Node, isStatic = false): Call {
  const open = cursor.token.start;
  const args = parseArguments(cursor);
  const name = selector.kind === 'name' ? selector.name : '';
  const children: Node[] = name === '' ? [selector, ...args] : args;
  const call = adopt<Call>({
    kind: 'call',
    parent: undefined,
    start: (receiver ?? selector).start,
    end: cursor.lastEnd,
    children: receiver ? [receiver, ...children] : children,
    receiver,
    isStatic,
    name,
    key: name.toLowerCase(),
    nameRange: selector,
    args,
    parentheses: { start: open, end: cursor.lastEnd },
    scope: cursor.scope,
  });
  cursor.calls.push(call);
  return call;
}

/** Before PHP 8, `match` could name a function, so only the brace after it tells. */
function parseFunctionCall(cursor: Cursor, callee: Node): Node {
  const call = parseCall(cursor, callee);
  if (call.key !== 'match' || !cursor.accept('{')) return call;
  cursor.calls.pop();
  const arms = cursor.list('}', () => (cursor.accept('=>') ? parseExpression(cursor) : parseItem(cursor)));
  return operation(cursor, call.start, 'match', [...call.args, ...arms]);
}

function parseNew(cursor: Cursor): Node {
  const { start } = cursor.advance();
  if (cursor.at('class') || cursor.at('#[') || cursor.at('readonly')) {
    const { type, args } = parseAnonymousClass(cursor);
    return adopt({ kind: 'new', parent: undefined, start, end: cursor.lastEnd, children: args, anonymous: type });
  }
  const type = parsePostfix(cursor, cursor.atKind('name') ? nameNode(cursor.advance()) : parsePrimary(cursor), false);
  const args = cursor.at('(') ? parseArguments(cursor) : [];
  return adopt({ kind: 'new', parent: undefined, start, end: cursor.lastEnd, children: [type, ...args], type });
}

/** Also a named function, which is as much a world of its own. */
export function parseClosure(cursor: Cursor): Node {
  parseAttributes(cursor);
  const { start } = cursor.token;
  cursor.accept('static');
  const isArrow = cursor.accept('fn');
  if (!isArrow) cursor.expect('function');
  cursor.accept('&');
  if (cursor.atKind('name')) cursor.advance();
  const parameters = parseParameters(cursor);
  const captures = cursor.accept('use') ? parseArguments(cursor).map((item) => item.value) : [];
  parseReturnType(cursor);
  const body = isArrow && cursor.expect('=>') ? parseExpression(cursor) : parseFunctionBody(cursor);
  return adopt({
    kind: 'closure',
    parent: undefined,
    start,
    end: cursor.lastEnd,
    children: [...captures, body],
    parameters,
    isArrow,
    captures,
  });
}
