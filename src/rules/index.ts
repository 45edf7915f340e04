import { API_RULES } from './api/index.js';
import { ASSERTION_RULES } from './assertions/index.js';
import { DEPENDS_RULES } from './depends/index.js';
import { DOUBLE_RULES } from './doubles/index.js';
import { EXCEPTION_RULES } from './exceptions/index.js';
import { LIFECYCLE_RULES } from './lifecycle/index.js';
import { METADATA_RULES } from './metadata/index.js';
import { MOCK_RULES } from './mocks/index.js';
import { PROJECT_RULES } from './project/index.js';
import { PROVIDER_RULES } from './providers/index.js';
import type { Rule } from './rule.js';

/** Where two fixes overlap, the earlier rule's goes first and the other waits for the next pass. */
export const RULES: readonly Rule[] = [
  ...EXCEPTION_RULES,
  ...PROVIDER_RULES,
  ...METADATA_RULES,
  ...DEPENDS_RULES,
  ...LIFECYCLE_RULES,
  ...PROJECT_RULES,
  ...API_RULES,
  ...ASSERTION_RULES,
  ...DOUBLE_RULES,
  ...MOCK_RULES,
];
