import type { Rule } from '../rule.js';
import { symfonyBridge } from './bridge/symfony-bridge.js';
import { exceptionAnnotation } from './exception-annotation.js';
import { leakedHandler } from './handlers/leaked-handler.js';
import { maskedErrorReporting } from './handlers/masked-error-reporting.js';
import { invalidPattern } from './invalid-pattern.js';
import { lateExpectation } from './late-expectation.js';
import { legacyExceptionCall } from './legacy-exception-call.js';
import { errorConversionFlag } from './php-errors/error-conversion-flag.js';
import { phpErrorExpectation } from './php-errors/php-error-expectation.js';
import { runnerFrame } from './runner-frame.js';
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
  errorConversionFlag,
  maskedErrorReporting,
  leakedHandler,
  symfonyBridge,
  runnerFrame,
];
