import type { Rule } from '../rule.js';
import { changedAttribute } from './existing/changed-attribute.js';
import { ignoredAnnotation } from './ignored-annotation.js';
import { backupGlobals } from './isolation/backup-globals.js';
import { metadataAnnotation } from './metadata-annotation.js';
import { unmetRequirement } from './unmet-requirement.js';

export const METADATA_RULES: readonly Rule[] = [
  metadataAnnotation,
  ignoredAnnotation,
  changedAttribute,
  unmetRequirement,
  backupGlobals,
];
