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
import { standIn } from './stand-ins/stand-in.js';
import { unparsedCode } from './syntax/unparsed-code.js';

/** Where two fixes overlap, the earlier rule's goes first and the other waits for the next pass. */
const MIGRATION_RULES: readonly Rule[] = [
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
  standIn,
];

// It comes last, since it reads the bodies that the others have parsed.
export const RULES: readonly Rule[] = [...MIGRATION_RULES, unparsedCode(MIGRATION_RULES)];
