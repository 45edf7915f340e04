import type { Rule } from '../rule.js';
import { assertContains } from './assert-contains.js';
import { assertionOptions } from './assertion-options.js';
import { floatTolerance } from './float-tolerance.js';
import { typeAssertion } from './type-assertion.js';

export const ASSERTION_RULES: readonly Rule[] = [assertionOptions, typeAssertion, assertContains, floatTolerance];
