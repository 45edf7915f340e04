import type { Call } from '../../php/syntax.js';
import type { Target } from '../../phpunit/version.js';
import { fateOf, isNeverExpected } from '../../suite/doubles/fate.js';
import { createsStub, expectsAny, isArgumentRule, needsMock } from '../../suite/doubles/setups.js';
import type { Suite } from '../../suite/suite.js';
import type { Edit } from '../../text/source-text.js';
import { callPattern } from '../api/rename-call.js';
import { REMOVED_API } from '../lifetime.js';
import { type Check, type Context, type Diagnostic, notice, safeFix } from '../rule.js';
import { hasTestCase } from './counts.js';
import { isTypedAsMock, retypeAsStub } from './mock-types.js';
import { dropAllAny } from './stub-edits.js';

const FACTORIES = callPattern('createStub', 'createConfiguredStub', 'createStubForIntersectionOfInterfaces');

const CAUSES = {
  expects: 'From PHPUnit 10 the expectations of a stub are not verified, and 12 has no expects() on one.',
  with: 'PHPUnit 12.5 deprecates with() on a stub, and 13 does not have it.',
  type: 'From PHPUnit 12 a stub is no MockObject, which this one is declared to be.',
  any: 'PHPUnit 11 deprecates expects() on a stub, and 12 does not have it.',
};

/** What the doubles of a stub's creation are put to that the target allows only for a mock. */
export function misuseOf(creation: Call, suite: Suite, { to }: Target): keyof typeof CAUSES | undefined {
  if (!createsStub(creation)) return undefined;
  const links = fateOf(creation, suite).setups.flatMap((setup) => setup.links);
  if (links.some((link) => needsMock(link) && !isArgumentRule(link))) return 'expects';
  if (to.atLeast('12.5.11') && links.some(isArgumentRule)) return 'with';
  if (to.atLeast('12') && isTypedAsMock(creation, suite)) return 'type';
  return to.atLeast('11') && links.some(expectsAny) ? 'any' : undefined;
}

/** The edits after which it can stay a stub, if there are any. */
export function keepAsStub(creation: Call, cause: keyof typeof CAUSES, suite: Suite): Edit[] | undefined {
  if (cause === 'expects' || cause === 'with') return undefined;
  const retyping = cause === 'any' ? [] : isNeverExpected(creation, suite) ? retypeAsStub(creation, suite) : undefined;
  const dropping = dropAllAny(creation, suite);
  return retyping && dropping && [...retyping, ...dropping];
}

export const stubExpectation: Check = {
  kinds: {
    'stub-expectation': 'A stub gets an expectation or a with(), or is declared as a MockObject.',
    'static-stub-expectation': 'A stub gets an expectation, but is created where no mock can be.',
    'newly-verified': 'A stub became a mock, so expectations that PHPUnit 10 and 11 passed over are verified.',
  },
  triggers: FACTORIES,

  *php(file, context) {
    const { suite, target } = context;
    for (const creation of suite.calls.toPhpunitIn(file, FACTORIES)) {
      const cause = misuseOf(creation, suite, target);
      if (!cause) continue;
      const edits = keepAsStub(creation, cause, suite);
      const message = `${CAUSES[cause]} ${cause === 'any' ? 'Call method() without it.' : 'Declare it as a Stub.'}`;
      if (edits) yield { at: creation.nameRange, kind: 'stub-expectation', message, fix: safeFix(edits) };
      else yield* makeMock(creation, cause, context);
    }
  },
};

function* makeMock(creation: Call, cause: keyof typeof CAUSES, { suite, target }: Context): Generator<Diagnostic> {
  const { file } = creation.scope;
  const at = creation.nameRange;
  const factory = creation.name.replace(/stub/i, 'Mock');
  const message = `${CAUSES[cause]} Use ${factory}().`;
  const severity = cause === 'with' && target.to.below('13') ? 'warning' : 'error';
  if (!hasTestCase(creation, suite)) {
    yield {
      at,
      severity,
      rule: REMOVED_API,
      kind: 'static-stub-expectation',
      message: `${message} That needs an instance, so create the double in the test.`,
    };
    return;
  }
  const fix = safeFix([file.replace({ start: creation.start, end: at.end }, `$this->${factory}`)]);
  yield { at, severity, kind: 'stub-expectation', message, fix };
  if (cause === 'expects' && !target.from?.below('10'))
    yield {
      ...notice(
        at,
        'As a mock, this double has its expectations verified. If the suite last ran on PHPUnit 10 or later, they were not.',
      ),
      kind: 'newly-verified',
    };
}
