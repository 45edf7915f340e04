import type { Rule } from '../rule.js';
import { emptyProvider } from './empty-provider.js';
import { namedValues } from './named-values.js';
import { setNames } from './set-names.js';
import { surplusValues } from './surplus-values.js';
import { valueTypes } from './value-types.js';

export const providerKeys: Rule = {
  id: 'provider-keys',
  summary: 'Keeps data sets working where the target is stricter about their keys, names, number and values.',
  severity: 'error',
  fix: 'safe',
  since: '8',
  checks: [namedValues, surplusValues, emptyProvider, setNames, valueTypes],
};
