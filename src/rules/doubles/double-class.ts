import type { Rule } from '../rule.js';
import { expectedClassName } from './expected-class-name.js';
import { inertSetup } from './inert-setup.js';
import { interfaceList } from './interface-list.js';
import { missingClass } from './missing-class.js';
import { reusedClassName } from './reused-class-name.js';
import { undoubledMethod } from './undoubled-method.js';

export const doubleClass: Rule = {
  id: 'double-class',
  summary: 'Finds doubles whose class PHPUnit no longer generates, or generates otherwise.',
  severity: 'error',
  fix: 'safe',
  since: '9',
  checks: [interfaceList, expectedClassName, reusedClassName, missingClass, undoubledMethod, inertSetup],
};
