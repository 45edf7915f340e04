import type { Range } from '../text/source-text.js';
import type { ClassLike, Parameter, Scope } from './outline.js';

interface Base<Kind extends string> extends Range {
  kind: Kind;
  children: readonly Node[];
  /** There from the start, because V8 is slow to add a property. */
  parent: Node | undefined;
}

export interface Variable extends Base<'variable'> {
  /** With its `$`. */
  name: string;
}

/** A constant, or a class where the parent node wants one. */
export interface Name extends Base<'name'> {
  name: string;
}

export interface Literal extends Base<'string' | 'number'> {
  text: string;
}

/** An array element or an argument. */
export interface Item extends Base<'item'> {
  key?: Node;
  /** The name of a named argument. */
  label?: string;
  value: Node;
  isSpread: boolean;
}

export interface ArrayLiteral extends Base<'array'> {
  items: Item[];
}

export interface Call extends Base<'call'> {
  /** Absent for a function. */
  receiver?: Node;
  isStatic: boolean;
  /** Empty where it is computed. */
  name: string;
  /** The name in lower case, as PHP compares it. */
  key: string;
  nameRange: Range;
  args: Item[];
  parentheses: Range;
  scope: Scope;
}

export interface New extends Base<'new'> {
  type?: Node;
  anonymous?: ClassLike;
}

/** A property, static property or class constant. */
export interface Member extends Base<'member'> {
  receiver: Node;
  isStatic: boolean;
  name: string;
}

/** Any other expression: its operands are its children. `[]` indexes, `()` groups, `(int)` casts, `?:` chooses. */
export interface Operation extends Base<'operation'> {
  operator: string;
}

export interface Closure extends Base<'closure'> {
  parameters: Parameter[];
  isArrow: boolean;
  /** The variables of its `use` clause. */
  captures: Node[];
}

/** `keyword` is empty for an expression, and `unparsed` for what the parser had to pass over. */
export interface Statement extends Base<'statement'> {
  keyword: string;
}

export type Block = Base<'block'>;

export interface Catch extends Base<'catch'> {
  types: Name[];
  variable?: string;
  body: Block;
}

export interface Try extends Base<'try'> {
  body: Block;
  catches: Catch[];
  finally?: Block;
}

export type Node =
  | Variable
  | Name
  | Literal
  | Item
  | ArrayLiteral
  | Call
  | New
  | Member
  | Operation
  | Closure
  | Statement
  | Block
  | Catch
  | Try;

/** Completes a node by making it the parent of its children. */
export function adopt<T extends Node>(node: T): T {
  const { children } = node;
  for (let index = 0; index < children.length; index++) (children[index] as Node).parent = node;
  return node;
}

/** `root` and all below it in source order, without the inside of nodes that `isBoundary` picks. */
export function descendants(root: Node, isBoundary?: (node: Node) => boolean): Node[] {
  const found: Node[] = [];
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    found.push(node);
    if (node !== root && isBoundary?.(node)) continue;
    const { children } = node;
    for (let index = children.length - 1; index >= 0; index--) pending.push(children[index] as Node);
  }
  return found;
}

export const isClosure = (node: Node): node is Closure => node.kind === 'closure';

/** The nodes that run when `root` does: not those inside a closure. */
export const ownNodes = (root: Node): Node[] => descendants(root, isClosure);

/** Nearest first. */
export function ancestors(node: Node): Node[] {
  const found: Node[] = [];
  for (let above = node.parent; above; above = above.parent) found.push(above);
  return found;
}

export const isOperation = (
  node: Node | undefined,
  ...operators: string[]
): node is Operation & { kind: 'operation' } => node?.kind === 'operation' && operators.includes(node.operator);

export const hasKeyword = (node: Node | undefined, ...keywords: string[]): boolean =>
  node?.kind === 'statement' && keywords.includes(node.keyword);

export const isLoop = (node: Node): boolean => hasKeyword(node, 'for', 'foreach', 'while', 'do');

export const isYield = (node: Node): boolean => isOperation(node, 'yield', 'yield from');

export const isVariable = (node: Node | undefined, name: string): boolean =>
  node?.kind === 'variable' && node.name === name;

/** `self`, `null`, `true` and the like, in any case. */
export const isWord = (node: Node | undefined, ...names: string[]): boolean =>
  node?.kind === 'name' && names.includes(node.name.toLowerCase().replace(/^\\/, ''));

/** Whether a call goes to the object or class that it is written in. */
export const isOnSelf = (call: Call): boolean =>
  isVariable(call.receiver, '$this') || isWord(call.receiver, 'self', 'static', 'parent');

export function unwrap(node: Node): Node {
  let inner = node;
  while (inner.kind === 'operation' && inner.operator === '()' && inner.children[0]) inner = inner.children[0];
  return inner;
}

/** The statement that consists of this expression alone. */
export const statementOf = (expression: Node): Node | undefined =>
  hasKeyword(expression.parent, '') ? expression.parent : undefined;

/** The call that a statement consists of. */
export function callOf(statement: Node | undefined): Call | undefined {
  const expression = hasKeyword(statement, '') ? statement?.children[0] : undefined;
  return expression?.kind === 'call' ? expression : undefined;
}

/** The arguments, if all are given by position. */
export const positionalArguments = (call: Call): Node[] | undefined =>
  call.args.some((item) => item.isSpread || item.label) ? undefined : call.args.map((item) => item.value);

/** All calls of the fluent chain that `call` is part of, first to last. */
export function chainOf(call: Call): Call[] {
  let last = call;
  while (last.parent?.kind === 'call' && last.parent.receiver === last) last = last.parent;
  const chain: Call[] = [];
  for (let link: Node | undefined = last; link?.kind === 'call'; link = link.receiver) chain.push(link);
  return chain.reverse();
}

const STATEMENT_KINDS = new Set<Node['kind']>(['block', 'statement', 'try', 'catch']);

/** What a function or closure hands back with `return`. */
export const returnedValues = (body: Node): Node[] =>
  descendants(body, (node) => !STATEMENT_KINDS.has(node.kind))
    .filter((node) => hasKeyword(node, 'return'))
    .flatMap((statement) => statement.children);
