import { calleePrefix } from '../../php/code-edits.js';
import { type Call, isOnSelf, isWord } from '../../php/syntax.js';
import type { Edit } from '../../text/source-text.js';
import type { Context, Fix } from '../rule.js';
import { withStandIns } from '../stand-ins/provide.js';

/** How to reach a static stand-in from where a call to PHPUnit stands. */
export const ownPrefix = (call: Call): string =>
  isOnSelf(call) && !isWord(call.receiver, 'parent') ? calleePrefix(call) : 'self::';

/** Sends a call to a stand-in that takes the same arguments, or those that `edits` leave. */
export function redirect(
  call: Call,
  source: string,
  name: string,
  context: Context,
  edits: Edit[] = [],
): Fix | undefined {
  const { file, method } = call.scope;
  // Its own override would get the call.
  if (method?.key === name.toLowerCase()) return undefined;
  const callee = { start: call.start, end: call.nameRange.end };
  const text = ownPrefix(call) + name;
  const renaming = file.slice(callee) === text ? [] : [file.replace(callee, text)];
  return withStandIns(source, [name], call.scope, context, [...renaming, ...edits]);
}
