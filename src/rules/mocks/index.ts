import type { Rule } from '../rule.js';
import { atMatcher } from './at-matcher.js';
import { doubleExpectation } from './double-expectation.js';
import { mockWithoutExpectation } from './mock-without-expectation.js';
import { withConsecutive } from './with-consecutive.js';

export const MOCK_RULES: readonly Rule[] = [withConsecutive, atMatcher, doubleExpectation, mockWithoutExpectation];
