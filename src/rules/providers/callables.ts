import { classValue, concatenated, stringValue } from '../../php/literals.js';
import { sameName } from '../../php/namespace.js';
import { type Method, scopeOf } from '../../php/outline.js';
import { isOperation, isVariable, isWord, type Node } from '../../php/syntax.js';
import type { Hierarchy } from '../../suite/hierarchy.js';

/** A way to reach a method of the own object other than by `$this->`, `self::`, `static::` or `parent::`. */
export interface OwnCallable {
  name: string;
  isOnParent: boolean;
  /** The `$this` of `[$this, 'name']`. */
  instance?: Node;
}

const CALLS_BACK =
  /^\\?(array_\w+|call_user_func(_array)?|u[ak]?sort|preg_replace_callback|iterator_apply|fromcallable)$/;

/** In an instance method PHP hands `$this` to all of these. In a static one they reach only static methods. */
export function callableOnSelf(node: Node, method: Method, hierarchy: Hierarchy): OwnCallable | undefined {
  const scope = scopeOf(method);
  const on = (type: Node | string | undefined, name: string | undefined): OwnCallable | undefined => {
    if (!type || name === undefined) return undefined;
    const isOwnName =
      typeof type !== 'string' &&
      (isWord(type, '__class__') || (type.kind === 'call' && /^\\?get_(called_)?class$/.test(type.key)));
    const written = typeof type === 'string' ? type : (classValue(type, scope) ?? '');
    const above = hierarchy.lineage(method.owner).types.find(({ fullName }) => sameName(fullName, written));
    const isOwn = isOwnName || above || /^(self|static|parent)$/i.test(written);
    return isOwn ? { name, isOnParent: /^parent$/i.test(written) } : undefined;
  };
  if (node.kind === 'call')
    return node.receiver?.kind === 'name' ? on(method.namespace.resolve(node.receiver.name), node.name) : undefined;

  // As a value in a data set, a callable does not depend on the method that made it.
  const user = node.parent?.kind === 'item' ? node.parent.parent : undefined;
  const isCalledBack = user?.kind === 'call' && CALLS_BACK.test(user.key);
  const isPassed = user?.kind === 'call' || isOperation(node.parent, '=');
  if (!isPassed) return undefined;
  if (node.kind === 'array') {
    const [type, name, surplus] = node.items.map(({ value }) => value);
    const text = surplus ? undefined : stringValue(name);
    if (!isVariable(type, '$this')) return on(type, text);
    return isCalledBack && text !== undefined ? { name: text, isOnParent: false, instance: type } : undefined;
  }
  const [first, second] = concatenated(node);
  if (second) return on(first, /^::(\w+)$/.exec(stringValue(second) ?? '')?.[1]);
  const [, type, name] = /^([\w\\]+)::(\w+)$/.exec(stringValue(node) ?? '') ?? [];
  return on(type, name);
}
