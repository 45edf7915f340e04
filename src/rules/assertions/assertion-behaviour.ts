import type { Rule } from '../rule.js';
import { canonicalizedKeys } from './canonicalized-keys.js';
import { closureEquality } from './closure-equality.js';
import { generatorCount } from './generator-count.js';
import { messageType } from './message-type.js';
import { outputExpectations } from './output-expectations.js';
import { xmlDocuments } from './xml-documents.js';

export const assertionBehaviour: Rule = {
  id: 'assertion-behaviour',
  summary: 'Finds assertions that keep their name but treat a value differently on the target.',
  severity: 'error',
  fix: 'safe',
  since: '7',
  checks: [generatorCount, canonicalizedKeys, closureEquality, xmlDocuments, outputExpectations, messageType],
};
