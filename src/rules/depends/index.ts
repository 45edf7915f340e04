import type { Rule } from '../rule.js';
import { dependsAnnotation } from './depends-annotation.js';
import { dependsArguments } from './depends-arguments.js';
import { dependsCycle } from './depends-cycle.js';
import { dependsMissing } from './depends-missing.js';
import { dependsNoValue } from './depends-no-value.js';
import { dependsOrder } from './depends-order.js';

export const DEPENDS_RULES: readonly Rule[] = [
  dependsAnnotation,
  dependsMissing,
  dependsCycle,
  dependsOrder,
  dependsNoValue,
  dependsArguments,
];
