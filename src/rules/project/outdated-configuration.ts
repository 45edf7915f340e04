import type { Rule } from '../rule.js';
import { coverageReport } from './configuration/coverage-report.js';
import { outdatedFormat } from './configuration/format.js';
import { iniSettings } from './configuration/ini.js';
import { suitePaths } from './configuration/suite-paths.js';

export const outdatedConfiguration: Rule = {
  id: 'outdated-configuration',
  summary: 'Finds settings in phpunit.xml that the target drops or reads differently.',
  severity: 'warning',
  checks: [outdatedFormat, coverageReport, suitePaths, iniSettings],
};
