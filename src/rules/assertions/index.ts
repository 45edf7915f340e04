import type { Rule } from '../rule.js';
import { assertContains } from './assert-contains.js';
import { assertionBehaviour } from './assertion-behaviour.js';
import { assertionOptions } from './assertion-options.js';
import { floatTolerance } from './float-tolerance.js';
import { removedAssertion } from './removed-assertion.js';
import { typeAssertion } from './type-assertion.js';

export const ASSERTION_RULES: readonly Rule[] = [
  assertionOptions,
  typeAssertion,
  assertContains,
  floatTolerance,
  removedAssertion,
  assertionBehaviour,
];
