import type { Method } from '../php/outline.js';
import type { Call, Node } from '../php/syntax.js';

/** What logs of a failing run showed. */
export interface Evidence {
  /** The top-level statement of a test that its exception came from. */
  throwingStatement(test: Method): Node | undefined;
  /** Whether this call failed because its haystack was a string. */
  hadStringHaystack(call: Call): boolean;
}

export const NO_EVIDENCE: Evidence = { throwingStatement: () => undefined, hadStringHaystack: () => false };
