import {
  ancestors,
  type Call,
  type Closure,
  descendants,
  isClosure,
  isOperation,
  isVariable,
  type Node,
} from '../php/syntax.js';

const BINDS_CLOSURE = /->\s*(call|bindTo)\s*\(|Closure\s*::\s*bind\b/i;

/** The object that an expression is bound to, where it is the closure of `bind()`, `bindTo()` or `call()`. */
function newThisOf(closure: Node): Node | undefined {
  const outer = isOperation(closure.parent, '()') ? closure.parent : closure;
  const call = outer.parent?.kind === 'item' ? outer.parent.parent : outer.parent;
  if (call?.kind !== 'call') return undefined;
  if (call.receiver === outer) return /^(call|bindto)$/.test(call.key) ? call.args[0]?.value : undefined;
  return call.isStatic && call.key === 'bind' && call.args[0]?.value === outer ? call.args[1]?.value : undefined;
}

/** A closure, and the uses of the variable that it is put in. */
function formsOf(closure: Closure): Node[] {
  const [holder] = isOperation(closure.parent, '=') ? closure.parent.children : [];
  const body = ancestors(closure).at(-1);
  return holder?.kind === 'variable' && body
    ? descendants(body).filter((node) => isVariable(node, holder.name))
    : [closure];
}

/** Whether a call stands in a closure whose `$this` is not the one around it. */
export function isRebound(call: Call): boolean {
  const closures = ancestors(call).filter(isClosure);
  const { file, method } = call.scope;
  if (closures.length === 0 || !method || !file.bodyMatches(method, BINDS_CLOSURE)) return false;
  return closures
    .flatMap(formsOf)
    .map(newThisOf)
    .some((object) => object && !isVariable(object, '$this'));
}
