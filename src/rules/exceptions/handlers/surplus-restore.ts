import type { Method } from '../../../php/outline.js';
import { isOnSelf } from '../../../php/syntax.js';
import { mayPredate } from '../../../phpunit/version.js';
import type { Suite } from '../../../suite/suite.js';
import { isFixtureOrHook } from '../../../suite/tests.js';
import { uniqueBy } from '../../../util/collections.js';
import type { Check } from '../../rule.js';
import { RESTORING_STAND_IN, restores, sets } from './balance.js';
import { functionOf, MAY_TOUCH_HANDLERS, reachedInRun, testsServedBy } from './reach.js';
import { restoreByStandIn } from './restore-by-stand-in.js';

const RESTORE = /restore_error_handler/i;

/** Only PHPUnit's error handler is there to be removed: it installs none for exceptions. */
export const surplusRestore: Check = {
  kinds: { 'surplus-restore': "A fixture restores a handler that only some tests set, and so removes PHPUnit's." },
  triggers: RESTORE,

  *php(file, context) {
    const { suite, target } = context;
    if (!mayPredate(target, '11')) return;
    const calls = file.callsMatching(RESTORE).filter(functionOf);
    for (const call of uniqueBy(calls, ({ scope }) => scope.method)) {
      const { method } = call.scope;
      if (!method || !isFixtureOrHook(method) || !suite.hierarchy.isInReach(method.owner)) continue;
      const tests = testsServedBy(method, suite);
      // That another test sets one shows that the restore is not meant for a handler of the tested code.
      const setsOne = (test: Method): boolean => test.file.bodyMatches(test, /set_error_handler/i);
      if (!tests.some(setsOne) || !tests.some((test) => restoresTooMany(test, suite))) continue;
      yield {
        at: call.nameRange,
        kind: 'surplus-restore',
        message:
          "After a test that sets no error handler, this removes PHPUnit's own. From PHPUnit 11 that makes the test risky. Restore the handler only in the tests that set one.",
        fix: restoreByStandIn(method, context),
      };
    }
  },
};

function restoresTooMany(test: Method, suite: Suite): boolean {
  const run = reachedInRun(test, suite);
  const isUnclear = run.some(({ call }) =>
    isOnSelf(call) ? call.name === RESTORING_STAND_IN : call.receiver && MAY_TOUCH_HANDLERS.test(call.name),
  );
  const restored = run.filter((one) => one.isSure && restores(one, 'error'));
  return !isUnclear && restored.length > run.filter((one) => sets(one, 'error')).length;
}
