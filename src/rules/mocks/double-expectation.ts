import { REMOVED_API } from '../lifetime.js';
import type { Rule } from '../rule.js';
import { anyCount } from './any-count.js';
import { countedWith } from './counted-with.js';
import { foreignStub } from './foreign-stub.js';
import { providedMock } from './provided-mock.js';
import { secondWith } from './second-with.js';
import { staticMatcher } from './static-matcher.js';
import { stubExpectation } from './stub-expectation.js';
import { withWithoutCount } from './with-without-count.js';
import { zeroCount } from './zero-count.js';

export const doubleExpectation: Rule = {
  id: 'double-expectation',
  summary: 'Keeps expectations working: on stubs, with any() or no count, with a second with(), and in static code.',
  severity: 'error',
  fix: 'safe',
  since: '10',
  alsoReports: [REMOVED_API],
  checks: [
    stubExpectation,
    foreignStub,
    secondWith,
    anyCount,
    zeroCount,
    withWithoutCount,
    staticMatcher,
    countedWith,
    providedMock,
  ],
};
