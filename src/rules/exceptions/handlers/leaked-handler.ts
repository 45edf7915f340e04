import source from '../../../../stand-ins/LeakedHandlers.php';
import { hasModifier, type Method, scopeOf } from '../../../php/outline.js';
import { mayPredate, oldestOf } from '../../../phpunit/version.js';
import { prependStatements } from '../../../text/blocks.js';
import { groupBy } from '../../../util/collections.js';
import type { Context, Fix, Rule } from '../../rule.js';
import { withStandIns } from '../../stand-ins/provide.js';
import { leakedBy, SORTS, sortsSetBy } from './balance.js';
import { HANDLER_WORDS, handlerCallsIn, testsServedBy } from './reach.js';
import { restoreInPlace, restoreInsteadOfReset } from './restore-in-place.js';

const STAND_IN = 'restoreHandlersAfterTest';

export const leakedHandler: Rule = {
  id: 'leaked-handler',
  summary: 'Restores the error and exception handlers that a test leaves installed, which makes it risky.',
  severity: 'warning',
  fix: 'safe',
  since: '11',
  triggers: HANDLER_WORDS,

  *php(file, context) {
    const { suite, target } = context;
    if (!mayPredate(target, '11')) return;
    const sites = handlerCallsIn(file, suite).filter((call) => sortsSetBy(call, suite).length > 0);
    for (const [method, own] of groupBy(sites, ({ scope }) => scope.method as Method)) {
      const tests = testsServedBy(method, suite);
      const leaked = new Set(tests.flatMap((test) => leakedBy(test, suite)));
      const site = own.find((call) => sortsSetBy(call, suite).some((sort) => leaked.has(sort)));
      if (!site) continue;
      const sorts = SORTS.filter((sort) => leaked.has(sort));
      yield {
        at: site.nameRange,
        message: `From PHPUnit 11 a test that leaves an ${sorts.join(' or ')} handler installed is risky, and fails the run under failOnRisky. Call ${sorts.map((sort) => `restore_${sort}_handler()`).join(' and ')} in a finally block or in tearDown().`,
        fix:
          restoreInsteadOfReset(tests, suite) ??
          restoreInPlace(method, own, suite) ??
          restoreByStandIn(method, context),
      };
    }
  },
};

function restoreByStandIn(method: Method, context: Context): Fix | undefined {
  const { file, braces } = method;
  if (!braces || hasModifier(method, 'static') || oldestOf(context.target).below('10')) return undefined;
  const edits = prependStatements(file, braces, [`$this->${STAND_IN}();`]);
  return withStandIns(source, [STAND_IN], scopeOf(method), context, edits);
}
