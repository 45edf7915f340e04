import { bodyOf } from '../../../php/file.js';
import type { Method } from '../../../php/outline.js';
import { type Call, callOf, isOperation, isWord, type Node } from '../../../php/syntax.js';
import { hasMetadata } from '../../../suite/metadata.js';
import type { Suite } from '../../../suite/suite.js';
import { annotatedExpectation, isExpectation } from '../expectations.js';
import { functionOf, type Reached, reachedFrom, reachedInRun } from './reach.js';

export const SORTS = ['error', 'exception'] as const;
type Sort = (typeof SORTS)[number];

export const RESTORING_STAND_IN = 'restoreHandlersAfterTest';

/** A method that says by its name that it may put a handler back, such as the stand-in. */
const MAY_RESTORE = /restor|unregist|uninstall|disable|(remove|reset|flush|pop).*handler/;

export const sets = ({ call }: Reached, sort: Sort): boolean => functionOf(call) === `set_${sort}_handler`;
export const restores = ({ call }: Reached, sort: Sort): boolean => functionOf(call) === `restore_${sort}_handler`;

/** Whether a call sets the handler again that an earlier call of the same function handed back. */
export function setsPrevious({ args, key, scope: { file } }: Call): boolean {
  const saves = (other: Call): boolean =>
    other.key === key &&
    isOperation(other.parent, '=') &&
    file.slice(other.parent.children[0] ?? other) === file.slice(args[0] ?? other);
  return file.callsMatching(/set_(error|exception)_handler/i).some(saves);
}

/** With null, PHPUnit sees no handler at all. The previous exception handler mostly is null. */
export const setsNull = ({ call }: Reached, sort: Sort): boolean =>
  isWord(call.args[0]?.value, 'null') || (sort === 'exception' && setsPrevious(call));

/** How many more handlers are sure to be set than can be restored. */
export function surplus(reached: Reached[], sort: Sort): number {
  if (reached.some((one) => sets(one, sort) && setsNull(one, sort))) return 0;
  const count = (test: (one: Reached) => boolean): number => reached.filter(test).length;
  return count((one) => one.isSure && sets(one, sort)) - count((one) => restores(one, sort));
}

export function sortsSetBy(site: Call, suite: Suite): Sort[] {
  const reached = reachedFrom(site, suite);
  return SORTS.filter((sort) => surplus(reached, sort) > 0);
}

/** The restoring statements that end a test which expects an exception. The exception ends it before them. */
export function strandedRestores(test: Method, suite: Suite): Node[] {
  const statements = bodyOf(test)?.block.children ?? [];
  const isCall = (statement: Node, matches: (call: Call) => boolean): boolean => {
    const call = callOf(statement);
    return call !== undefined && matches(call);
  };
  const throws = (call: Call): boolean =>
    /^expectphp/.test(call.key) ||
    (isExpectation(call) && (call.key !== 'expectdeprecation' || call.args.length === 0));
  if (!annotatedExpectation(test, suite) && !statements.some((one) => isCall(one, throws))) return [];
  const isRestore = (call: Call): boolean => /^restore_(error|exception)_handler$/.test(functionOf(call));
  return statements.slice(statements.findLastIndex((one) => !isCall(one, isRestore)) + 1);
}

export function effectiveRun(test: Method, suite: Suite): Reached[] {
  const stranded = strandedRestores(test, suite).map(callOf);
  return reachedInRun(test, suite).filter(({ call }) => !stranded.includes(call));
}

export function leakedBy(test: Method, suite: Suite): Sort[] {
  const isIsolated =
    hasMetadata(test, 'runInSeparateProcess') ||
    ['runTestsInSeparateProcesses', 'runClassInSeparateProcess'].some((name) => hasMetadata(test.owner, name));
  if (isIsolated || !suite.hierarchy.isInReach(test.owner)) return [];
  const run = effectiveRun(test, suite);
  if (run.some(({ call }) => call.receiver && MAY_RESTORE.test(call.key))) return [];
  return SORTS.filter((sort) => surplus(run, sort) > 0);
}
