import type { Rule } from '../rule.js';
import { namespacedClass } from './namespaced-class.js';
import { removedApi } from './removed-api.js';
import { removedClass } from './removed-class.js';
import { renamedMethod } from './renamed-method.js';

export const API_RULES: readonly Rule[] = [namespacedClass, renamedMethod, removedApi, removedClass];
