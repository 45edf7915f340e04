import { cached } from '../util/collections.js';
import { Memo } from '../util/memo.js';
import { WRITES_ARGUMENTS } from './builtins.js';
import type { Parameter, Scope } from './outline.js';
import { isAssignment } from './parser/expressions.js';
import {
  ancestors,
  type Closure,
  descendants,
  hasKeyword,
  isClosure,
  isLoop,
  isOperation,
  isVariable,
  type Node,
  statementOf,
  type Variable,
} from './syntax.js';

/** A place where a variable gets a value. */
export type Write =
  | { kind: 'assign' | 'append'; node: Node; value: Node }
  /** `$list[key] = value`, with any key. */
  | { kind: 'element'; node: Node; key?: Node; value: Node }
  | { kind: 'catch'; node: Node; types: string[] }
  | { kind: 'parameter'; parameter: Parameter; isMethod: boolean }
  | { kind: 'unknown'; node: Node };

type BodyWrite = Exclude<Write, { kind: 'parameter' }>;

const writesByFunction = new Memo<Node, Map<string, BodyWrite[]>>();

function writeAt(variable: Variable): BodyWrite | undefined {
  let target: Node = variable;
  while (isOperation(target.parent, '[]') && target.parent.children[0] === target) target = target.parent;
  const isElement = target !== variable;
  const node = target.parent;
  if (node?.kind === 'operation' && isAssignment(node.operator) && node.children[0] === target) {
    const value = node.children[1] as Node;
    if (isElement && target === variable.parent && node.operator === '=')
      return { kind: 'element', node, key: target.children[1], value };
    if (!isElement && (node.operator === '=' || node.operator === '.='))
      return { kind: node.operator === '=' ? 'assign' : 'append', node, value };
    return { kind: 'unknown', node };
  }
  let pattern: Node = target;
  while (pattern.parent?.kind === 'item' || pattern.parent?.kind === 'array') pattern = pattern.parent;
  const holder = pattern.parent;
  const isWritten =
    (isOperation(holder, '=') && holder.children[0] === pattern) ||
    (isOperation(holder, '&', '++', '--') && holder.children.length === 1) ||
    (hasKeyword(holder, 'foreach') && holder?.children[1] === pattern) ||
    hasKeyword(holder, 'global', 'static') ||
    (holder?.kind === 'call' &&
      !holder.receiver &&
      WRITES_ARGUMENTS.test(holder.key) &&
      !(holder.key.includes('preg') && holder.args.indexOf(pattern as never) < 2));
  return isWritten && holder ? { kind: 'unknown', node: holder } : undefined;
}

function writesIn(root: Node, scope: Scope): Map<string, BodyWrite[]> {
  return writesByFunction.get(scope.file, root, () => {
    const writes = new Map<string, BodyWrite[]>();
    const record = (name: string, write: BodyWrite | undefined): unknown =>
      write && cached(writes, name, () => []).push(write);
    for (const node of descendants(root, isClosure)) {
      if (node.kind === 'variable') record(node.name, writeAt(node));
      if (node.kind === 'catch' && node.variable)
        record(node.variable, {
          kind: 'catch',
          node,
          types: node.types.map((type) => scope.namespace.resolve(type.name)),
        });
      if (node.kind !== 'closure' || node === root) continue;
      for (const {
        children: [shared],
      } of node.captures)
        if (shared?.kind === 'variable') record(shared.name, { kind: 'unknown', node });
    }
    return writes;
  });
}

/** Every write whose value a variable may hold at this use. */
export function writesReaching(use: Variable, scope: Scope, at: Node = use): Write[] {
  const above = ancestors(at);
  const closure = above.find(isClosure);
  const writes = writesIn(closure ?? above.at(-1) ?? at, scope).get(use.name) ?? [];
  const isRepeated = above.some(isLoop) || writes.some((write) => write.node.kind === 'closure');
  const earlier = isRepeated
    ? writes
    : writes.filter(({ kind, node }) => (kind === 'unknown' || kind === 'catch' ? node.start : node.end) <= at.start);
  // A plain assignment in an enclosing block overwrites all that came before it.
  const last = earlier.findLastIndex(({ kind, node }) =>
    kind === 'catch'
      ? above.includes(node)
      : kind === 'assign' &&
        node.end <= at.start &&
        above.includes(statementOf(node)?.parent as Node) &&
        !isSwitchBody(statementOf(node)?.parent),
  );
  if (last >= 0)
    return [...earlier.slice(0, last).filter((write) => write.node.kind === 'closure'), ...earlier.slice(last)];
  return [...initialWrites(use, scope, closure), ...earlier];
}

const isSwitchBody = (block: Node | undefined): boolean => hasKeyword(block?.parent, 'switch');

function initialWrites(use: Variable, scope: Scope, closure: Closure | undefined): Write[] {
  const parameter = (closure ?? scope.method)?.parameters.find((candidate) => candidate.name === use.name);
  if (parameter) return [{ kind: 'parameter', parameter, isMethod: !closure }];
  if (!closure) return [];
  const isCaptured =
    closure.isArrow ||
    closure.captures.some((capture) => isVariable(capture, use.name) || isVariable(capture.children[0], use.name));
  return isCaptured ? writesReaching(use, scope, closure) : [];
}

/** What an expression stands for, where it is a variable that can only hold one assigned value. */
export function assignedValue(node: Node, scope: Scope): Node {
  const [write, other] = node.kind === 'variable' ? writesReaching(node, scope) : [];
  return write?.kind === 'assign' && !other ? write.value : node;
}
