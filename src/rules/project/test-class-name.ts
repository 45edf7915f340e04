import type { Rule } from '../rule.js';
import { broadDirectory } from './names/broad-directory.js';
import { collectedWithoutTest } from './names/no-test.js';
import { otherName } from './names/other-name.js';

export const testClassName: Rule = {
  id: 'test-class-name',
  summary: 'Finds files that PHPUnit collects in vain, and test classes whose file has another name.',
  severity: 'error',
  since: '9.1',
  checks: [collectedWithoutTest, otherName, broadDirectory],
};
