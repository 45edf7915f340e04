import type { Rule } from '../../rule.js';
import { coverageAttributes } from './coverage.js';
import { groupAttributes } from './groups.js';
import { idleAttributes } from './idle.js';
import { processAttributes } from './processes.js';
import { versionArguments } from './version-arguments.js';

export const changedAttribute: Rule = {
  id: 'changed-attribute',
  summary: 'Mends attributes that the target refuses or reads differently.',
  severity: 'warning',
  fix: 'safe',
  since: '11',
  checks: [versionArguments, groupAttributes, coverageAttributes, processAttributes, idleAttributes],
};
