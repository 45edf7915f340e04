import { assertContains } from './api/assert-contains.js';
import { assertionOptions } from './api/assertion-options.js';
import { floatTolerance } from './api/float-tolerance.js';
import { namespacedClass } from './api/namespaced-class.js';
import { removedApi } from './api/removed-api.js';
import { removedClass } from './api/removed-class.js';
import { renamedMethod } from './api/renamed-method.js';
import { typeAssertion } from './api/type-assertion.js';
import { dependsAnnotation } from './depends/depends-annotation.js';
import { dependsArguments } from './depends/depends-arguments.js';
import { dependsCycle } from './depends/depends-cycle.js';
import { dependsMissing } from './depends/depends-missing.js';
import { dependsNoValue } from './depends/depends-no-value.js';
import { dependsOrder } from './depends/depends-order.js';
import { abstractMock } from './doubles/abstract-mock.js';
import { atMatcher } from './doubles/at-matcher.js';
import { consecutiveReturns } from './doubles/consecutive-returns.js';
import { doubleClass } from './doubles/double-class.js';
import { doubleExpectation } from './doubles/double-expectation.js';
import { getMock } from './doubles/get-mock.js';
import { returnStub } from './doubles/return-stub.js';
import { setMethods } from './doubles/set-methods.js';
import { withConsecutive } from './doubles/with-consecutive.js';
import { exceptionAnnotation } from './exceptions/exception-annotation.js';
import { invalidPattern } from './exceptions/invalid-pattern.js';
import { lateExpectation } from './exceptions/late-expectation.js';
import { legacyExceptionCall } from './exceptions/legacy-exception-call.js';
import { phpErrorExpectation } from './exceptions/php-error-expectation.js';
import { swallowedFailure } from './exceptions/swallowed-failure.js';
import { tryFailCatch } from './exceptions/try-fail-catch.js';
import { unenforcedExpectation } from './exceptions/unenforced-expectation.js';
import { unreachableAssertion } from './exceptions/unreachable-assertion.js';
import { emptyTest } from './lifecycle/empty-test.js';
import { fixtureParentCall } from './lifecycle/fixture-parent-call.js';
import { fixtureSignature } from './lifecycle/fixture-signature.js';
import { packageTest } from './lifecycle/package-test.js';
import { removedExtension } from './lifecycle/removed-extension.js';
import { testClassName } from './lifecycle/test-class-name.js';
import { ignoredAnnotation } from './metadata/ignored-annotation.js';
import { metadataAnnotation } from './metadata/metadata-annotation.js';
import { providerKeys } from './providers/provider-keys.js';
import { providerMissing } from './providers/provider-missing.js';
import { providerSignature } from './providers/provider-signature.js';
import type { Rule } from './rule.js';

/** Where two fixes overlap, the earlier rule's goes first and the other waits for the next pass. */
export const RULES: readonly Rule[] = [
  exceptionAnnotation,
  unenforcedExpectation,
  legacyExceptionCall,
  invalidPattern,
  lateExpectation,
  unreachableAssertion,
  swallowedFailure,
  tryFailCatch,
  phpErrorExpectation,
  providerMissing,
  providerKeys,
  providerSignature,
  metadataAnnotation,
  ignoredAnnotation,
  dependsAnnotation,
  dependsMissing,
  dependsCycle,
  dependsOrder,
  dependsNoValue,
  dependsArguments,
  fixtureSignature,
  fixtureParentCall,
  emptyTest,
  removedExtension,
  testClassName,
  packageTest,
  namespacedClass,
  renamedMethod,
  assertionOptions,
  typeAssertion,
  assertContains,
  floatTolerance,
  removedApi,
  removedClass,
  getMock,
  setMethods,
  abstractMock,
  returnStub,
  consecutiveReturns,
  withConsecutive,
  atMatcher,
  doubleExpectation,
  doubleClass,
];
