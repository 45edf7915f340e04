import type { Rule } from '../rule.js';
import { exceptionAnnotation } from './exception-annotation.js';
import { invalidPattern } from './invalid-pattern.js';
import { lateExpectation } from './late-expectation.js';
import { legacyExceptionCall } from './legacy-exception-call.js';
import { phpErrorExpectation } from './php-error-expectation.js';
import { swallowedFailure } from './swallowed-failure.js';
import { tryFailCatch } from './try-fail-catch.js';
import { unenforcedExpectation } from './unenforced-expectation.js';
import { unreachableAssertion } from './unreachable-assertion.js';

export const EXCEPTION_RULES: readonly Rule[] = [
  exceptionAnnotation,
  unenforcedExpectation,
  legacyExceptionCall,
  invalidPattern,
  lateExpectation,
  unreachableAssertion,
  swallowedFailure,
  tryFailCatch,
  phpErrorExpectation,
];
