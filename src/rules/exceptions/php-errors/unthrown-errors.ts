import { scopeOf } from '../../../php/outline.js';
import { mayPredate } from '../../../phpunit/version.js';
import { prependStatements } from '../../../text/blocks.js';
import type { Check } from '../../rule.js';
import { withErrorStandIn } from './error-classes.js';

const STAND_IN = 'throwPhpErrors';
const HAS_HANDLER = /throwPhpErrors|expectPhp[A-Z]|expectExceptionOrPhpError|set_error_handler/;

/** Tested code that catches what PHPUnit made of a warning looks like any other, so only a run shows this. */
export const unthrownErrors: Check = {
  kinds: { 'unthrown-php-error': 'A log shows that a test met a PHP warning or notice, and missed its exception.' },
  triggers: /expectException/,

  *php(file, context) {
    const { suite, target, evidence } = context;
    if (target.to.below('10') || !mayPredate(target, '10')) return;
    for (const test of suite.tests.declaredIn(file)) {
      if (!evidence.showed(test, 'php-error') || !evidence.showed(test, 'other-exception')) continue;
      const body = file.body(test)?.block;
      if (!body || file.bodyMatches(test, HAS_HANDLER)) continue;
      const edits = prependStatements(file, body, [`$this->${STAND_IN}();`]);
      yield {
        at: test.nameRange,
        kind: 'unthrown-php-error',
        message:
          'This test met a PHP warning or notice, and did not get the exception that it expects. Up to PHPUnit 9 such errors were thrown. Install an error handler that throws.',
        fix: withErrorStandIn([STAND_IN], body, scopeOf(test), context, edits),
      };
    }
  },
};
