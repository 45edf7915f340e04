import type { Rule } from '../rule.js';
import { emptyTest } from './empty-test.js';
import { fixtureParentCall } from './fixture-parent-call.js';
import { fixtureSignature } from './fixture-signature.js';

export const LIFECYCLE_RULES: readonly Rule[] = [fixtureSignature, fixtureParentCall, emptyTest];
