import type { Rule } from '../rule.js';
import { composerRequirement } from './composer-requirement.js';
import { outdatedConfiguration } from './outdated-configuration.js';
import { packageTest } from './package-test.js';
import { removedExtension } from './removed-extension.js';
import { testClassName } from './test-class-name.js';

export const PROJECT_RULES: readonly Rule[] = [
  removedExtension,
  testClassName,
  packageTest,
  outdatedConfiguration,
  composerRequirement,
];
