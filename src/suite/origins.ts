import { bodyOf } from '../php/file.js';
import { type Method, type Scope, scopeOf } from '../php/outline.js';
import { type Call, type Closure, type Node, returnedValues, unwrap } from '../php/syntax.js';
import { assignedValue, writesReaching } from '../php/variables.js';
import type { Suite } from './suite.js';

/** An expression, with the place that gives its names a meaning. */
export interface Origin {
  node: Node;
  scope: Scope;
}

const MOST_STEPS = 6;

/** The project's method that a call goes to, as far as the type of its receiver says. */
export function calleeOf({ receiver, key, scope }: Call, { types, hierarchy }: Suite): Method | undefined {
  const className = types.classOf(receiver, scope);
  const type = className === scope.owner?.fullName ? scope.owner : hierarchy.find(className, scope.file);
  return type && hierarchy.findMethod(type, key);
}

/** The closure that `$name()` calls. */
export function calledClosure(node: Node, scope: Scope): Closure | undefined {
  const callee = node.kind === 'call' && !node.receiver && node.name === '' ? node.children[0] : undefined;
  const held = callee && assignedValue(unwrap(callee), scope);
  return held?.kind === 'closure' ? held : undefined;
}

const resultsOf = (closure: Closure): Node[] =>
  closure.isArrow ? closure.children.slice(-1) : closure.children.flatMap(returnedValues);

/**
 * The expressions that a value may come from, followed through variables and choices, and with a `suite` through what
 * methods return. What cannot be followed further stands for itself.
 */
export function originsOf(node: Node, scope: Scope, suite?: Suite, steps = MOST_STEPS): Origin[] {
  const sources = steps > 0 ? sourcesOf(node, scope, suite) : [];
  return sources.length > 0
    ? sources.flatMap((source) => originsOf(source.node, source.scope, suite, steps - 1))
    : [{ node, scope }];
}

function sourcesOf(node: Node, scope: Scope, suite: Suite | undefined): Origin[] {
  const here = (nodes: readonly Node[], where = scope): Origin[] => nodes.map((one) => ({ node: one, scope: where }));
  if (node.kind === 'operation') {
    if (['()', '@', '='].includes(node.operator)) return here(node.children.slice(-1));
    return ['?:', '??'].includes(node.operator) ? here(node.children.slice(-2)) : [];
  }
  if (node.kind === 'variable') {
    const writes = writesReaching(node, scope);
    const values = writes.flatMap((write) => (write.kind === 'assign' ? [write.value] : []));
    return values.length === writes.length ? here(values) : [];
  }
  const closure = calledClosure(node, scope);
  if (closure) return here(resultsOf(closure));
  const method = suite && node.kind === 'call' && node.receiver ? calleeOf(node, suite) : undefined;
  // What a generator returns is not what its caller gets.
  const body = method && !method.file.bodyMatches(method, /\byield\b/i) ? bodyOf(method) : undefined;
  return method && body ? here(returnedValues(body.block), scopeOf(method)) : [];
}
