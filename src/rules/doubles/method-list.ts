import { stringValue } from '../../php/literals.js';
import type { Scope } from '../../php/outline.js';
import { isOperation, type Node, unwrap } from '../../php/syntax.js';
import { writesReaching } from '../../php/variables.js';
import type { ClassShape } from '../../suite/class-shape.js';
import { isDefined } from '../../util/collections.js';

const MAX_DEPTH = 5;

/** The calls that tell a builder which methods to double. */
export const LISTS_METHODS = /^(only|add|set)methods(except)?$/;

export interface MethodList {
  /** All that it may hold. */
  names: string[];
  mayBeEmpty: boolean;
  /** Whether it always holds just those. */
  isFixed: boolean;
}

/** What can be seen of a list of method names, also one that is put together in a variable. */
export function methodList(expression: Node | undefined, scope: Scope, depth = 0): MethodList | undefined {
  const node = expression && depth < MAX_DEPTH ? unwrap(expression) : undefined;
  const inner = (part: Node): MethodList | undefined => methodList(part, scope, depth + 1);
  if (node?.kind === 'array')
    return joined(node.items.map(({ isSpread, value }) => (isSpread ? inner : single)(value)));
  if (node?.kind === 'call' && /^\\?array_merge$/.test(node.key) && !node.args.some(({ isSpread }) => isSpread))
    return joined(node.args.map(({ value }) => inner(value)));
  if (isOperation(node, '?:') && node.children.length === 3) return either(node.children.slice(1).map(inner));
  const writes = node?.kind === 'variable' ? writesReaching(node, scope) : [];
  const whole = either(
    writes.flatMap((write) =>
      write.kind === 'element' ? [] : write.kind === 'assign' ? inner(write.value) : undefined,
    ),
  );
  const appended = writes.flatMap((write) => (write.kind === 'element' ? single(write.value) : []));
  const all = joined([whole, ...appended]);
  return whole && all && { ...all, mayBeEmpty: whole.mayBeEmpty, isFixed: whole.isFixed && appended.length === 0 };
}

function single(node: Node): MethodList | undefined {
  const name = stringValue(node);
  return name === undefined ? undefined : { names: [name], mayBeEmpty: false, isFixed: true };
}

function joined(parts: (MethodList | undefined)[]): MethodList | undefined {
  if (!parts.every(isDefined)) return undefined;
  return {
    names: parts.flatMap(({ names }) => names),
    mayBeEmpty: parts.every(({ mayBeEmpty }) => mayBeEmpty),
    isFixed: parts.every(({ isFixed }) => isFixed),
  };
}

function either(choices: (MethodList | undefined)[]): MethodList | undefined {
  const all = choices.length > 0 ? joined(choices) : undefined;
  return (
    all && {
      ...all,
      mayBeEmpty: choices.some((list) => list?.mayBeEmpty),
      isFixed: all.isFixed && choices.length === 1,
    }
  );
}

/** The names that a class cannot be seen to have. */
export const missingFrom = (shape: ClassShape | undefined, names: string[]): string[] =>
  names.filter((name) => !shape?.methods.has(name.toLowerCase()));

export const isLifecycleMethod = (name: string): boolean => /^__(construct|destruct|clone)$/i.test(name);

/** Whether a list names just the methods that a builder without a list doubles. */
export function listsEverything({ methods, isWhole }: ClassShape, names: string[]): boolean {
  const listed = new Set(names.map((name) => name.toLowerCase()));
  return (
    isWhole &&
    [...methods].every(
      ([key, { visibility, isAbstract, isFinal }]) =>
        isFinal || isLifecycleMethod(key) || listed.has(key) === (isAbstract || visibility === 'public'),
    )
  );
}
