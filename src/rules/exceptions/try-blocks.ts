import { bodyOf, type PhpFile } from '../../php/file.js';
import { classValue } from '../../php/literals.js';
import { withoutRoot } from '../../php/namespace.js';
import type { Method } from '../../php/outline.js';
import { type Catch, callOf, descendants, hasKeyword, isWord, type Node, type Try } from '../../php/syntax.js';
import type { Suite } from '../../suite/suite.js';

export const FAIL_CALL = /\bfail\s*\(/i;

/** The classes above PHPUnit's AssertionFailedError. */
export const catchesFailure = (className: string): boolean =>
  /^(Exception|RuntimeException|Throwable)$/i.test(withoutRoot(className));

/** The `try` statements of test classes, in methods that call `fail()`. */
export function triesNearFail(file: PhpFile, suite: Suite): { method: Method; attempt: Try }[] {
  return suite.tests
    .classesIn(file)
    .flatMap((type) => type.methods)
    .flatMap((method) => {
      const body =
        file.bodyMatches(method, FAIL_CALL) && file.bodyMatches(method, /\btry\b/i) ? bodyOf(method) : undefined;
      return (body ? descendants(body.block) : [])
        .filter((node) => node.kind === 'try')
        .map((attempt) => ({ method, attempt }));
    });
}

/** Whether a statement in a `catch` only serves to let the test pass. */
export function isFiller(statement: Node, handler: Catch, method: Method, suite: Suite): boolean {
  if (hasKeyword(statement, 'return')) return statement.children.length === 0;
  const call = suite.calls.asPhpunitCall(
    callOf(statement),
    'asserttrue',
    'addtoassertioncount',
    'assertinstanceof',
    'assertnotnull',
  );
  const [first, second] = call?.args.map((item) => item.value) ?? [];
  const isCaught = (node: Node | undefined): boolean => node?.kind === 'variable' && node.name === handler.variable;
  if (call?.key !== 'assertinstanceof')
    return call?.key === 'addtoassertioncount' || isWord(first, 'true') || isCaught(first);
  const asserted = withoutRoot(classValue(first, call.scope) ?? '');
  return (
    isCaught(second) &&
    (/^(Exception|Throwable)$/i.test(asserted) ||
      handler.types.every((type) => method.namespace.resolve(type.name) === asserted))
  );
}
