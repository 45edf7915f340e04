import { ancestors, hasKeyword, type Node, statementOf } from '../../php/syntax.js';
import type { Rule } from '../rule.js';
import { EXPECTATION_CALL, expectationCalls, expectsFailure, isPhpunitExpectation } from './expectations.js';
import { mayThrow } from './throwing.js';

// A test sets a handful of expectations, and a late one is among the last.
const MAX_CHECKED = 20;

export const lateExpectation: Rule = {
  id: 'late-expectation',
  summary: 'Finds expectations that come after the last statement that could throw.',
  severity: 'error',
  effect: 'unrelated',
  triggers: EXPECTATION_CALL,

  *php(file, { suite }) {
    for (const method of suite.tests.declaredIn(file)) {
      const calls = expectationCalls(method).filter((call) => isPhpunitExpectation(call, suite));
      const late = calls.slice(-MAX_CHECKED).find((call) => {
        const around = statementsAround(statementOf(call));
        return (
          around &&
          !around.after.some((next) => mayThrow(next, suite)) &&
          around.before.some((earlier) => mayThrow(earlier, suite))
        );
      });
      // A test that only sets an expectation for its caller is a helper in all but name.
      if (!late || expectsFailure(method, suite) || suite.callers.of(method).length > 0) continue;
      const effect =
        late === calls[0]
          ? 'An exception from above escapes unexpected, and without one the test fails.'
          : 'An exception from above ends the test before this is ever checked.';
      yield {
        at: late.nameRange,
        message: `Nothing after ${late.name}() can throw. ${effect} Move it before the statement that throws.`,
      };
    }
  },
};

/** What runs before and after a statement. Nothing, in a loop, closure or `try`, where the order is not that plain. */
function statementsAround(statement: Node | undefined): { before: Node[]; after: Node[] } | undefined {
  if (!statement) return undefined;
  const path = [statement, ...ancestors(statement)];
  if (!path.slice(1).every((node) => node.kind === 'block' || hasKeyword(node, 'if'))) return undefined;
  const siblings = path.flatMap((node) =>
    node.parent?.kind === 'block' ? node.parent.children.filter((other) => other !== node) : [],
  );
  return {
    before: siblings.filter((node) => node.start < statement.start),
    after: siblings.filter((node) => node.start > statement.start),
  };
}
