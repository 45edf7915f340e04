import { stringValue } from '../../php/literals.js';
import { withoutRoot } from '../../php/namespace.js';
import { classScope, isPublic, type Parameter, type Scope } from '../../php/outline.js';
import {
  ancestors,
  isOperation,
  type Node,
  positionalArguments,
  statementOf,
  unwrap,
  type Variable,
} from '../../php/syntax.js';
import { writesReaching } from '../../php/variables.js';
import type { ClassShape } from '../../suite/class-shape.js';
import type { Suite } from '../../suite/suite.js';
import { isDefined } from '../../util/collections.js';
import { constantAt } from './builder.js';
import { callsTo } from './helper-calls.js';

const MAX_DEPTH = 7;

/** The calls that tell a builder which methods to double. */
export const LISTS_METHODS = /^(only|add|set)methods(except)?$/;

export interface MethodList {
  /** All that it may hold. */
  names: string[];
  mayBeEmpty: boolean;
  /** Whether it always holds just those. */
  isFixed: boolean;
}

/** What can be seen of a list of method names, also one that is put together or that a helper is given. */
export function methodList(
  expression: Node | undefined,
  scope: Scope,
  suite: Suite,
  depth = 0,
): MethodList | undefined {
  const node = expression && depth < MAX_DEPTH ? unwrap(expression) : undefined;
  const inner: Reader = (part, place = scope) => methodList(part, place, suite, depth + 1);
  if (node?.kind === 'array')
    return joined(node.items.map(({ isSpread, value }) => (isSpread ? inner(value) : single(value))));
  if (isOperation(node, '?:') && node.children.length === 3)
    return either(node.children.slice(1).map((part) => inner(part)));
  if (node?.kind === 'variable') return heldList(node, scope, suite, inner);
  if (node?.kind === 'member') {
    const constant = constantAt(node, scope, suite);
    return constant && inner(constant.value, classScope(constant.owner));
  }
  const args = node?.kind === 'call' && !node.receiver ? positionalArguments(node) : undefined;
  const name = node?.kind === 'call' ? withoutRoot(node.key) : '';
  if (args && name === 'array_merge') return joined(args.map((part) => inner(part)));
  const whole = /^array_(diff|filter|unique|values)$/.test(name) ? inner(args?.[0]) : undefined;
  return whole && { ...whole, mayBeEmpty: whole.mayBeEmpty || /diff|filter/.test(name), isFixed: false };
}

type Reader = (node: Node | undefined, scope?: Scope) => MethodList | undefined;

function heldList(variable: Variable, scope: Scope, suite: Suite, read: Reader): MethodList | undefined {
  const writes = writesReaching(variable, scope);
  const elements = writes.filter((write) => write.kind === 'element');
  const whole = either(
    writes.flatMap((write) => {
      if (write.kind === 'parameter' && write.isMethod) return givenLists(write.parameter, scope, suite, read);
      return write.kind === 'element' ? [] : write.kind === 'assign' ? read(write.value) : undefined;
    }),
  );
  const all = joined([whole, ...elements.map(({ value }) => single(value))]);
  const last = writes.at(-1);
  const isFilled =
    last?.kind === 'element' &&
    last.node.end <= variable.start &&
    ancestors(variable).some((node) => node === statementOf(last.node)?.parent);
  return (
    whole &&
    all && { ...all, mayBeEmpty: whole.mayBeEmpty && !isFilled, isFixed: whole.isFixed && elements.length === 0 }
  );
}

/** What the callers of a helper pass. A public one, or a test, has callers that cannot be seen. */
function givenLists(parameter: Parameter, { method }: Scope, suite: Suite, read: Reader): (MethodList | undefined)[] {
  const calls = method && !isPublic(method) && !parameter.isVariadic ? callsTo(method, suite) : [];
  const position = method?.parameters.indexOf(parameter) ?? 0;
  const lists = calls.map((call) => {
    const args = positionalArguments(call);
    const list = args && (args[position] ? read(args[position], call.scope) : read(parameter.defaultValue));
    return list && { ...list, isFixed: false };
  });
  return lists.length > 0 ? lists : [undefined];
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
