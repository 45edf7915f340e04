import { scopeOf } from '../../../php/outline.js';
import { mayPredate } from '../../../phpunit/version.js';
import { prependStatements } from '../../../text/blocks.js';
import type { Check } from '../../rule.js';
import { withErrorStandIn } from './error-classes.js';

const STAND_IN = 'throwPhpErrors';
const HAS_HANDLER = /throwPhpErrors|expectPhp[A-Z]|expectExceptionOrPhpError|set_error_handler/;

/** Tested code that catches what PHPUnit made of a warning looks like any other, so only a run shows this. */
export const unthrownErrors: Check = {
  kinds: {
    'unthrown-php-error': 'A log shows that a test met a PHP warning or notice, and failed for want of its exception.',
  },
  triggers: /\b(extends|trait)\b/,

  *php(file, context) {
    const { target, evidence } = context;
    if (target.to.below('10') || !mayPredate(target, '10')) return;
    for (const test of file.methods) {
      if (!evidence.showed(test, 'php-error')) continue;
      if (!evidence.showed(test, 'other-exception') && !evidence.showed(test, 'new-failure')) continue;
      const body = file.body(test)?.block;
      if (!body || file.bodyMatches(test, HAS_HANDLER)) continue;
      const edits = prependStatements(file, body, [`$this->${STAND_IN}();`]);
      yield {
        at: test.nameRange,
        kind: 'unthrown-php-error',
        message:
          'This test met a PHP warning or notice, and failed. Up to PHPUnit 9 such errors were thrown, so that code could catch them. Install an error handler that throws.',
        fix: withErrorStandIn([STAND_IN], body, scopeOf(test), context, edits),
      };
    }
  },
};
