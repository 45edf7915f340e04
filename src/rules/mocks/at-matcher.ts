import source from '../../../stand-ins/CallMatchers.php';
import { leftToPerson, REMOVED_API, replaced } from '../lifetime.js';
import type { Rule } from '../rule.js';
import { withHelper } from './helper-method.js';

const LIFETIME = { deprecated: '9.3', gone: '10' };

// Counting expectations cannot say the same: at() counted calls to all methods of a double, and allowed surplus ones.
const CALL_AT = { source, name: 'callAt' };

export const atMatcher: Rule = {
  id: 'at-matcher',
  summary: 'Replaces at() with a matcher that counts the calls to a double as it did.',
  severity: 'error',
  fix: 'safe',
  since: '9.3',
  alsoReports: [REMOVED_API],
  kinds: { 'at-outside-class': 'at() stands outside a class, where no helper can take its place.' },
  triggers: /(->|::|\()\s*at\s*\(/i,

  *php(file, context) {
    const { suite, target } = context;
    for (const call of suite.calls.toPhpunitIn(file, /\bat\b/i)) {
      const fix = withHelper(CALL_AT, call.scope, context, (callee) => [
        file.replace({ start: call.start, end: call.nameRange.end }, callee),
      ]);
      yield fix
        ? replaced(call, LIFETIME, target, 'a matcher that counts the calls', fix)
        : {
            ...leftToPerson(call, LIFETIME, target, 'Expect each method once, with a callback for the order.'),
            kind: 'at-outside-class',
          };
    }
  },
};
