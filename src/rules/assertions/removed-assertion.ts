import { REMOVED_API } from '../lifetime.js';
import type { Rule } from '../rule.js';
import { attributeAssertions } from './attribute-assertions.js';
import { droppedHelpers } from './dropped-helpers.js';
import { prophecy } from './prophecy.js';

export const removedAssertion: Rule = {
  id: 'removed-assertion',
  summary: 'Replaces assertions and helpers that went without a successor, with plain code or a stand-in.',
  severity: 'error',
  fix: 'safe',
  since: '8',
  alsoReports: [REMOVED_API],
  checks: [attributeAssertions, droppedHelpers, prophecy],
};
