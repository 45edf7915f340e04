import { bodyOf } from '../../php/file.js';
import type { ClassLike, Method } from '../../php/outline.js';
import { descendants, isOnSelf, isOperation, isVariable, isWord, type Node } from '../../php/syntax.js';
import { fieldOn, methodOn } from '../../phpunit/model/index.js';
import { TEST_CASE } from '../../phpunit/names.js';
import { Version } from '../../phpunit/version.js';
import type { Suite } from '../../suite/suite.js';
import { reachable } from '../../util/collections.js';

const LAST_WITH_SETTINGS = new Version(9);

/** A method and those that it calls on its own object, when that is a `host`. */
function methodsReached(start: Method, host: ClassLike, { hierarchy }: Suite): Method[] {
  return reachable([start], (method) =>
    (bodyOf(method)?.calls.filter(isOnSelf) ?? []).flatMap((call) => {
      const type = isWord(call.receiver, 'parent') ? hierarchy.parentOf(method.owner) : host;
      return (type && hierarchy.findMethod(type, call.key)) ?? [];
    }),
  );
}

/** The property of the test's own object or class that an expression names, with its `$`. */
export function ownProperty(node: Node): string | undefined {
  if (node.kind !== 'member') return undefined;
  if (!node.isStatic) return isVariable(node.receiver, '$this') ? `$${node.name}` : undefined;
  return node.name.startsWith('$') && isWord(node.receiver, 'self', 'static') ? node.name : undefined;
}

/** The property that an expression assigns to. */
export const assignedProperty = (node: Node): string | undefined =>
  isOperation(node, '=') ? ownProperty(node.children[0] as Node) : undefined;

export function propertiesSet(method: Method): string[] {
  const block = bodyOf(method)?.block;
  return block ? descendants(block).flatMap((node) => assignedProperty(node) ?? []) : [];
}

/** The properties that a method reads or writes, itself or through helpers. */
export function propertiesTouched(method: Method, host: ClassLike, suite: Suite): Set<string> {
  const blocks = methodsReached(method, host, suite).flatMap((one) => bodyOf(one)?.block ?? []);
  return new Set(blocks.flatMap((block) => descendants(block)).flatMap((node) => ownProperty(node) ?? []));
}

/** Whether an expression touches a setting that PHPUnit reads before any hook runs. */
export const setsUpPhpunit = (node: Node): boolean =>
  node.kind === 'call'
    ? isOnSelf(node) && /^set(?!up)/.test(node.key) && methodOn(TEST_CASE, node.key, LAST_WITH_SETTINGS) !== undefined
    : fieldOn(TEST_CASE, ownProperty(node) ?? '', LAST_WITH_SETTINGS)?.visibility === 'protected';
