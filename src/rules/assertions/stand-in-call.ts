import { calleePrefix } from '../../php/code-edits.js';
import { isConcrete } from '../../php/outline.js';
import { type Call, isOnSelf, isWord } from '../../php/syntax.js';
import { suppliedMethod, unknownSourcesOf } from '../../suite/frameworks.js';
import type { Suite } from '../../suite/suite.js';
import type { Edit } from '../../text/source-text.js';
import type { Context, Fix } from '../rule.js';
import { withStandIns } from '../stand-ins/provide.js';

/** Whether a call surely goes to PHPUnit. In a trait it does so even if some of its users have the method by now. */
export function reachesPhpunit(call: Call, { calls, hierarchy, tests }: Suite): boolean {
  const { owner } = call.scope;
  if (calls.toPhpunit(call) === 'certain') return true;
  if (owner?.kind !== 'trait' || !isOnSelf(call) || calls.isGuarded(call, call.scope)) return false;
  return hierarchy
    .heirsOf(owner)
    .filter((user) => isConcrete(user) && tests.isTestClass(user) && unknownSourcesOf(user, hierarchy).length === 0)
    .some((user) => !hierarchy.findMethod(user, call.key) && !suppliedMethod(user, call.key, hierarchy));
}

/** How to reach a static stand-in from where a call to PHPUnit stands. */
export const ownPrefix = (call: Call): string =>
  isOnSelf(call) && !isWord(call.receiver, 'parent') ? calleePrefix(call) : 'self::';

export const redirectCallee = (call: Call, name: string): Edit =>
  call.scope.file.replace({ start: call.start, end: call.nameRange.end }, ownPrefix(call) + name);

/** Sends a call to a stand-in that takes the same arguments, or those that `edits` leave. */
export function redirect(
  call: Call,
  source: string,
  name: string,
  context: Context,
  edits: Edit[] = [],
): Fix | undefined {
  // Its own override would get the call.
  if (call.scope.method?.key === name.toLowerCase()) return undefined;
  const edit = redirectCallee(call, name);
  const renaming = call.scope.file.slice(edit) === edit.text ? [] : [edit];
  return withStandIns(source, [name], call.scope, context, [...renaming, ...edits]);
}
