import source from '../../../stand-ins/ProvidedMocks.php';
import { type ClassLike, scopeOf } from '../../php/outline.js';
import type { Call } from '../../php/syntax.js';
import { mayPredate } from '../../phpunit/version.js';
import type { Run } from '../../suite/doubles/record.js';
import { mayProvideDoubles, runsThrough } from '../../suite/doubles/runs.js';
import { hasDataSets } from '../../suite/metadata.js';
import { prependStatements } from '../../text/blocks.js';
import { callPattern } from '../api/rename-call.js';
import type { Check } from '../rule.js';
import { withStandIns } from '../stand-ins/provide.js';

const VERIFY = 'verifyProvidedMocks';
const NEEDS_NO_VERIFYING = /^[^(]*(\bany\(|\bnever\(|atMost\w*\(\\?PHP_INT_MAX|AnyInvoked)/i;
const CREATES_DOUBLE = /create\w*(Mock|Stub)|getMock/i;

/** Whether only the end of the test can show that an expectation is not met. */
function isVerifiedLate({ key, args, scope }: Call): boolean {
  return key === 'expects' && args.some((count) => !NEEDS_NO_VERIFYING.test(scope.file.slice(count)));
}

const losesVerification = (run: Run): boolean =>
  run.setups.some(
    ({ isProvided, targets, links }) =>
      isProvided && run.provided.some((double) => targets.includes(double)) && links.some(isVerifiedLate),
  );

export const providedMock: Check = {
  kinds: { 'provided-mock': 'A mock comes from a data provider, so PHPUnit 11 does not verify its expectations.' },
  triggers: /dataProvider/i,

  *php(file, context) {
    const { suite, target } = context;
    if (target.to.below('11') || !mayPredate(target, '11')) return;
    const mayHaveDoubles = (type: ClassLike): boolean =>
      suite.hierarchy.lineage(type).types.some((above) => CREATES_DOUBLE.test(above.file.text));
    if (!file.classes.some(mayHaveDoubles)) return;
    for (const test of suite.tests.declaredIn(file)) {
      if (!test.braces || !hasDataSets(test) || file.bodyMatches(test, callPattern(VERIFY))) continue;
      const providers = suite.providers.of(test, test.owner);
      if (!providers.some(({ method }) => !method || mayProvideDoubles(method))) continue;
      if (![...runsThrough(test, suite)].some((run) => run.entry === test && losesVerification(run))) continue;
      yield {
        at: test.nameRange,
        kind: 'provided-mock',
        severity: 'warning',
        effect: 'review',
        message:
          'From PHPUnit 11 a mock that comes from a data provider is not verified, so this test passes even if an expected call never comes. Create the mock in the test.',
        fix: withStandIns(
          source,
          [VERIFY],
          scopeOf(test),
          context,
          prependStatements(file, test.braces, [`$this->${VERIFY}();`]),
        ),
      };
    }
  },
};
