import { bodyOf } from '../../php/file.js';
import { callOf, isWord, type Node } from '../../php/syntax.js';
import type { Suite } from '../../suite/suite.js';
import type { Rule } from '../rule.js';
import { annotatedExpectation, expectationCalls, expectsFailure, isPhpunitExpectation } from './expectations.js';
import { inertAssertion, mayThrow } from './throwing.js';

export const unreachableAssertion: Rule = {
  id: 'unreachable-assertion',
  summary: 'Finds assertions that can only run if the expected exception was not thrown.',
  severity: 'error',
  effect: 'unrelated',
  triggers: /expectException|expectedException/i,

  *php(file, { suite }) {
    for (const method of suite.tests.declaredIn(file)) {
      const isAnnotated = annotatedExpectation(method, suite) !== undefined;
      if (!file.bodyMatches(method, /assert/i) || (!isAnnotated && expectationCalls(method).length === 0)) continue;
      const statements = bodyOf(method)?.block.children ?? [];
      const armedAt = statements.findIndex((statement) => surelyExpects(statement, suite));
      const lastThrower = statements.findLastIndex((statement) => mayThrow(statement, suite));
      if (
        (armedAt < 0 && !isAnnotated) ||
        lastThrower < 0 ||
        (!isAnnotated && lastThrower < armedAt) ||
        expectsFailure(method, suite)
      )
        continue;
      for (const statement of statements.slice(lastThrower + 1)) {
        const call = inertAssertion(statement, suite);
        // A fail() there says the same as the expectation, and claims no more.
        if (
          !call ||
          !/assert[^i]|assertis|assertin/.test(call.key) ||
          (isWord(call.args[0]?.value, 'true', 'false') && call.args.length === 1)
        )
          continue;
        yield {
          at: call.nameRange,
          message: `${call.name}() never runs in a passing test: the expected exception ends the test before it. Move it above the throwing statement or into a finally block, or remove it.`,
        };
      }
    }
  },
};

/** `setExpectedException()` with a variable may get null, and then expects nothing. */
function surelyExpects(statement: Node, suite: Suite): boolean {
  const call = callOf(statement);
  return (
    call !== undefined &&
    isPhpunitExpectation(call, suite) &&
    /exception/.test(call.key) &&
    !(call.key.startsWith('set') && call.args[0]?.value.kind !== 'string' && call.args[0]?.value.kind !== 'member')
  );
}
