import type { Check } from '../../rule.js';
import { RESTORING_STAND_IN } from './balance.js';
import { restoreByStandIn } from './restore-by-stand-in.js';

export const loggedLeak: Check = {
  kinds: { 'logged-handler-leak': 'A log shows that a test left an error or exception handler installed.' },
  triggers: /\b(extends|trait)\b/,

  *php(file, context) {
    for (const test of file.methods) {
      if (!context.evidence.showed(test, 'leaked-handler') || file.slice(test).includes(RESTORING_STAND_IN)) continue;
      yield {
        at: test.nameRange,
        kind: 'logged-handler-leak',
        message:
          'This test left an error or exception handler installed. From PHPUnit 11 that makes it risky, which fails the run under failOnRisky. Restore the handler when the test ends.',
        fix: restoreByStandIn(test, context),
      };
    }
  },
};
