import type { Rule } from '../rule.js';
import { emptyTest } from './empty-test.js';
import { fixtureParentCall } from './fixture-parent-call.js';
import { fixtureSignature } from './fixture-signature.js';
import { hookOrder } from './hook-order.js';
import { methodClash } from './method-clash.js';
import { teardownAfterSkip } from './teardown-after-skip.js';
import { testConstruction } from './test-construction.js';
import { topLevelVariable } from './top-level-variable.js';

export const LIFECYCLE_RULES: readonly Rule[] = [
  fixtureSignature,
  fixtureParentCall,
  emptyTest,
  methodClash,
  testConstruction,
  hookOrder,
  teardownAfterSkip,
  topLevelVariable,
];
