import { bodyOf } from '../../php/file.js';
import { stringValue } from '../../php/literals.js';
import { shortName } from '../../php/namespace.js';
import { scopeOf } from '../../php/outline.js';
import {
  ancestors,
  type Call,
  isOperation,
  isVariable,
  type Node,
  statementOf,
  type Variable,
} from '../../php/syntax.js';
import { writesReaching } from '../../php/variables.js';
import type { Suite } from '../../suite/suite.js';
import type { Type } from '../../suite/type-hints.js';
import { isAlways, present, unlessRefuted } from '../../suite/types.js';
import { propertyRead } from './arguments.js';

const NEEDS_STRING =
  /^assert((not)?regexp|(matches|doesnotmatch)regularexpression|string(not)?containsstring\w*|string(starts|ends)(not)?with|stringmatchesformat)$/;
const NEEDS_COLLECTION = /^assert((not)?count|array(not)?haskey|containsonly(instancesof)?|(not)?containsequals)$/;

/** The type of what assertContains() searches, as far as its own type, the needle or another assertion shows it. */
export function haystackType(call: Call, needle: Node, haystack: Node, suite: Suite): Type {
  const stated = suite.types.of(haystack, call.scope) ?? typeRead(haystack, suite);
  const own = present(stated && unlessRefuted(stated, () => providedTypes(haystack, call, suite)));
  if (isAlways(own, (name) => name === 'string') || isAlways(own, (name) => name !== 'string')) return own;
  // In a string, only a string could be looked for.
  if (isAlways(present(suite.types.of(needle, call.scope)), (name) => name !== 'string')) return ['iterable'];
  const asserted = haystack.kind === 'variable' ? assertedType(haystack, call, suite) : undefined;
  return asserted ? [asserted] : own;
}

/** What the data sets that can be read hold for a parameter without a declared type. */
function providedTypes(node: Node, { scope }: Call, { providers, types }: Suite): (Type | undefined)[] {
  const { method } = scope;
  const [write, other] = node.kind === 'variable' ? writesReaching(node, scope) : [];
  if (!method || other || write?.kind !== 'parameter' || write.parameter.type) return [];
  const position = method.parameters.indexOf(write.parameter);
  return providers.of(method, method.owner).flatMap((provider) => {
    const { sets, isComplete } = providers.dataSets(provider);
    const inProvider = scopeOf(provider.method ?? method);
    const seen = sets.map(({ values }) => types.of(values.items[position]?.value, inProvider));
    return isComplete ? seen : [...seen, undefined];
  });
}

/** The stated type of the property that readAttribute() reads. */
function typeRead(node: Node, suite: Suite): Type | undefined {
  if (node.kind !== 'call' || node.key !== 'readattribute') return undefined;
  const [holder, name] = node.args;
  const field = holder && name && propertyRead(node, holder.value, name.value, suite);
  return field && suite.types.statedTypeOf(field);
}

/** What the test demands of the same value elsewhere. If that is untrue, it fails anyway. */
function assertedType(variable: Variable, { scope }: Call, suite: Suite): string | undefined {
  const blocks = ancestors(variable);
  const placesOf = (use: Variable): string =>
    writesReaching(use, scope)
      .map((write) => ('node' in write ? write.node.start : write.kind))
      .join();
  for (const other of (scope.method && bodyOf(scope.method)?.calls) ?? []) {
    const key = shortName(other.key);
    const use = other.args[key.startsWith('assertis') ? 0 : 1]?.value;
    if (use?.kind !== 'variable' || use.name !== variable.name || !blocks.includes(statementOf(other)?.parent as Node))
      continue;
    const named = key === 'assertinternaltype' ? stringValue(other.args[0]?.value) : key.replace(/^assertis/, '');
    const type =
      named === 'string' || NEEDS_STRING.test(key)
        ? 'string'
        : named === 'array' || named === 'iterable' || NEEDS_COLLECTION.test(key)
          ? 'iterable'
          : undefined;
    if (type && placesOf(use) === placesOf(variable) && suite.calls.toPhpunit(other)) return type;
  }
  return undefined;
}

/** Whether the test handed the needle to other code before. What comes back is then the very same value. */
export function wasHandedOver(needle: Node, { scope, start }: Call): boolean {
  const holdsIt = (node: Node): boolean =>
    needle.kind === 'variable' &&
    (isVariable(isOperation(node, '=') ? node.children[0] : node, needle.name) ||
      (node.kind === 'array' && node.items.some(({ value }) => holdsIt(value))));
  return ((scope.method && bodyOf(scope.method)?.calls) ?? []).some(
    (other) =>
      other.end < start &&
      other.receiver &&
      !other.key.startsWith('assert') &&
      other.args.some(({ value }) => holdsIt(value)),
  );
}
