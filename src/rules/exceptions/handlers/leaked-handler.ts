import type { Method } from '../../../php/outline.js';
import { mayPredate } from '../../../phpunit/version.js';
import { groupBy } from '../../../util/collections.js';
import type { Rule } from '../../rule.js';
import { leakedBy, SORTS, sortsSetBy } from './balance.js';
import { leakingCode } from './leaking-code.js';
import { loggedLeak } from './logged-leak.js';
import { HANDLER_WORDS, handlerCallsIn, testsServedBy } from './reach.js';
import { restoreByStandIn } from './restore-by-stand-in.js';
import { restoreInPlace, restoreInsteadOfReset } from './restore-in-place.js';
import { surplusRestore } from './surplus-restore.js';

export const leakedHandler: Rule = {
  id: 'leaked-handler',
  summary: 'Restores the error and exception handlers that a test leaves installed, which makes it risky.',
  severity: 'warning',
  fix: 'safe',
  since: '11',
  triggers: HANDLER_WORDS,
  checks: [leakingCode, loggedLeak, surplusRestore],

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
