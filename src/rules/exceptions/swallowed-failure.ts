import type { Method } from '../../php/outline.js';
import {
  type Catch,
  callOf,
  descendants,
  hasKeyword,
  isClosure,
  isOperation,
  isVariable,
  type Node,
  type Try,
} from '../../php/syntax.js';
import { isPhpunitClass } from '../../phpunit/names.js';
import type { Suite } from '../../suite/suite.js';
import type { Rule } from '../rule.js';
import { isInert } from './throwing.js';
import { catchesFailure, FAIL_CALL, isFiller, triesNearFail } from './try-blocks.js';

export const swallowedFailure: Rule = {
  id: 'swallowed-failure',
  summary: "Finds fail() in a try whose catch takes PHPUnit's own failure and lets the test pass.",
  severity: 'error',
  effect: 'unrelated',
  triggers: FAIL_CALL,

  *php(file, { suite }) {
    for (const { method, attempt } of triesNearFail(file, suite)) {
      const classesOf = (handler: Catch): string[] => handler.types.map((type) => method.namespace.resolve(type.name));
      const handler = attempt.catches.find((candidate) =>
        classesOf(candidate).some((name) => catchesFailure(name) || isPhpunitClass(name)),
      );
      const caught = handler && classesOf(handler).find(catchesFailure);
      if (!handler || !caught || !letsPass(handler, attempt, method, suite)) continue;
      for (const node of descendants(attempt.body, (inner) => isClosure(inner) || inner.kind === 'try')) {
        const fail = suite.calls.asPhpunitCall(node, 'fail');
        if (fail)
          yield {
            at: fail.nameRange,
            message: `catch (${caught}) also takes the failure that fail() throws, so the test passes when nothing else is thrown. Use expectException(), or move fail() after the catch and return from that.`,
          };
      }
    }
  },
};

function letsPass(handler: Catch, attempt: Try, method: Method, suite: Suite): boolean {
  const isHarmless = (statement: Node): boolean => {
    const [expression] = statement.children;
    const setsFlag = hasKeyword(statement, '') && isOperation(expression, '=') && expression.children.every(isInert);
    // Tidying up, such as a rollback, is harmless too. A call on the test case or with the exception could fail the test.
    const isCleanUp =
      callOf(statement) &&
      !descendants(statement).some(
        (node) =>
          node.kind === 'call' &&
          (!node.receiver ? /assert|fail/.test(node.key) : isVariable(node.receiver, '$this') || node.isStatic),
      );
    const mentionsCaught = descendants(statement).some((node) => isVariable(node, handler.variable ?? ''));
    return (
      isFiller(statement, handler, method, suite) ||
      hasKeyword(statement, 'continue', 'break') ||
      (Boolean(setsFlag || isCleanUp) && !mentionsCaught)
    );
  };
  const later = method.file.text.slice(attempt.end, method.end).replace(/catch\s*\([^)]*\)[\s\S]*/, '');
  const isReadLater = handler.variable !== undefined && new RegExp(`\\${handler.variable}\\b`).test(later);
  return (
    !isReadLater &&
    !attempt.finally?.children.some((statement) => !isHarmless(statement)) &&
    handler.body.children.every(isHarmless)
  );
}
