import type { Rule } from '../rule.js';
import { inheritedFaults } from './inherited-faults.js';
import { installedTests } from './installed-tests.js';

export const packageTest: Rule = {
  id: 'package-test',
  summary: 'Finds what a test class inherits from a package, or from a file outside the run, that the target breaks.',
  severity: 'error',
  checks: [installedTests, inheritedFaults],
};
