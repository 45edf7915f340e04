import type { Rule } from '../rule.js';
import { REMOVED_EXTENSION, testConstructor } from './constructor.js';
import { runOverride } from './run-override.js';
import { unnamedInstance } from './unnamed-instance.js';

export const testConstruction: Rule = {
  id: 'test-construction',
  summary: "Moves the work of a test class's constructor, run() or runTest() to a hook, and gives `new` on it a name.",
  severity: 'error',
  fix: 'safe',
  since: '10',
  alsoReports: [REMOVED_EXTENSION],
  checks: [testConstructor, unnamedInstance, runOverride],
};
