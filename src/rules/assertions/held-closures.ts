import { bodyOf } from '../../php/file.js';
import { classNamed } from '../../php/literals.js';
import { type ClassLike, type Scope, scopeOf } from '../../php/outline.js';
import { descendants, isOperation, isVariable, type Node } from '../../php/syntax.js';
import { writesReaching } from '../../php/variables.js';
import { originsOf } from '../../suite/origins.js';
import type { Suite } from '../../suite/suite.js';
import { Memo } from '../../util/memo.js';

export const CLOSURE = /\b(?:function|fn)\s*&?\(/i;
const MOST_LEVELS = 4;

const storing = new Memo<ClassLike, boolean>();

/**
 * Whether to compare a value for equality visibly compares closures. Identical values are equal at once, so what both
 * sides may share counts only inside another object, and only with `countsShared`.
 */
export function holdsClosure(value: Node, scope: Scope, suite: Suite, countsShared: boolean): boolean {
  const search = (node: Node, isInObject: boolean, levels: number): boolean =>
    levels > 0 &&
    ((countsShared && isInObject) || !isShared(node, scope)) &&
    originsOf(node, scope).some(({ node: origin }) => {
      if (origin.kind !== 'array' && origin.kind !== 'new') return origin.kind === 'closure';
      const isObject = origin.kind === 'new';
      const type = isObject ? suite.hierarchy.find(classNamed(origin.type, scope), scope.file) : undefined;
      return (
        (type !== undefined && suite.hierarchy.lineage(type).types.some(storesClosure)) ||
        origin.children.some((part) => part.kind === 'item' && search(part.value, isInObject || isObject, levels - 1))
      );
    });
  return search(value, false, MOST_LEVELS);
}

/** Whether the test gives the value to other code, which may give it back. */
function isShared(value: Node, { method }: Scope): boolean {
  const block = method && bodyOf(method)?.block;
  if (value.kind !== 'variable' || !block) return isOperation(value, '=');
  return descendants(block).some((use) => {
    const { parent } = use;
    if (use === value || !isVariable(use, value.name)) return false;
    if (parent?.kind === 'call' || parent?.kind === 'member') return false;
    if (isOperation(parent, '=') && parent.children[0] === use) return parent.parent?.kind !== 'statement';
    return !(parent?.parent?.kind === 'call' && parent.parent.key.includes('assert'));
  });
}

/** Whether a class's constructor puts a closure of its own making into a property. */
function storesClosure(type: ClassLike): boolean {
  return storing.get(type.file, type, () => {
    const method = type.methods.find(({ key }) => key === '__construct');
    const block = method && type.file.bodyMatches(method, CLOSURE) ? bodyOf(method)?.block : undefined;
    if (!method || !block) return false;
    const scope = scopeOf(method);
    const mayBeClosure = (value: Node): boolean =>
      value.kind === 'variable'
        ? writesReaching(value, scope).some((write) => write.kind === 'assign' && write.value.kind === 'closure')
        : originsOf(value, scope).some(({ node }) => node.kind === 'closure');
    return descendants(block).some((node) => {
      const [target, value] = isOperation(node, '=') ? node.children : [];
      return (
        target?.kind === 'member' && isVariable(target.receiver, '$this') && value !== undefined && mayBeClosure(value)
      );
    });
  });
}
