import type { Method } from '../php/outline.js';
import type { Call, Node } from '../php/syntax.js';

/** What a test showed on the new PHPUnit, and need not show in its code. */
export type Symptom =
  | 'unfit-keys'
  | 'no-data-sets'
  | 'other-exception'
  | 'php-error'
  | 'compared-closures'
  | 'leaked-handler'
  /** It passed on the old PHPUnit, and its message does not say why it fails now. */
  | 'new-failure';

/** Why an assertion failed, where its code does not show that it would. */
export type FailureCause = 'string-haystack' | 'generator' | 'other-keys';

/** A top-level statement of a `tearDown()` that threw in a skipped test. */
export interface TearDownFault {
  statement: Node;
  /** Whether the error says that something was not set. */
  isAboutUnset: boolean;
}

/** What logs of a run on the new PHPUnit showed. A `test` is the method as declared, whichever class ran it. */
export interface Evidence {
  /** The top-level statement of a test that its exception came from. */
  throwingStatement(test: Method): Node | undefined;
  faultsAfterSkip(tearDown: Method): TearDownFault[];
  failedAt(call: Call, cause: FailureCause): boolean;
  showed(test: Method, symptom: Symptom): boolean;
  /** The most values in one data set, if PHPUnit warned that the test takes fewer. */
  surplusValueCount(test: Method): number | undefined;
  /** The classes of the mocks that PHPUnit found without expectations in this test, as its notices name them. */
  mocksWithoutExpectations(test: Method): readonly string[];
}

export const NO_EVIDENCE: Evidence = {
  throwingStatement: () => undefined,
  faultsAfterSkip: () => [],
  failedAt: () => false,
  showed: () => false,
  surplusValueCount: () => undefined,
  mocksWithoutExpectations: () => [],
};
