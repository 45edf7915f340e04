import type { Rule } from '../rule.js';
import { ignoredAnnotation } from './ignored-annotation.js';
import { metadataAnnotation } from './metadata-annotation.js';

export const METADATA_RULES: readonly Rule[] = [metadataAnnotation, ignoredAnnotation];
