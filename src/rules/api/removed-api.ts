import { REMOVED_API } from '../lifetime.js';
import { isolationProperties } from '../metadata/isolation/properties.js';
import type { Rule } from '../rule.js';
import { appliedCall } from './applied-call.js';
import { argumentNames } from './argument-names.js';
import { changedConstructions } from './changed-arguments.js';
import { changedCalls } from './changed-calls.js';
import { constraintOptions } from './constraint-options.js';
import { removedFunctions } from './functions.js';
import { idleGuard } from './idle-guard.js';
import { methodNames } from './method-names.js';
import { changedOverrides } from './overrides.js';
import { removedFields } from './removed-fields.js';
import { settledGuard } from './settled-guard.js';
import { testStatus } from './test-status.js';

export const removedApi: Rule = {
  id: REMOVED_API,
  summary: "Holds each use of PHPUnit against the target's API, and fixes what is mechanical.",
  severity: 'error',
  fix: 'safe',
  checks: [
    appliedCall,
    argumentNames,
    changedCalls,
    changedConstructions,
    changedOverrides,
    constraintOptions,
    idleGuard,
    methodNames,
    removedFields,
    removedFunctions,
    isolationProperties,
    settledGuard,
    testStatus,
  ],
};
