import type { Rule } from '../../rule.js';
import { expectedDeprecations } from './expected-deprecations.js';
import { legacyTests, mockedGroups } from './groups.js';
import { unusedTrait } from './unused-trait.js';

export const symfonyBridge: Rule = {
  id: 'symfony-bridge',
  summary: "Moves symfony/phpunit-bridge's expected deprecations and legacy tests to what PHPUnit offers.",
  severity: 'error',
  fix: 'safe',
  since: '10',
  checks: [expectedDeprecations, unusedTrait, legacyTests, mockedGroups],
};
