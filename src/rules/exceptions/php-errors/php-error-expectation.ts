import type { Rule } from '../../rule.js';
import { caughtErrors } from './caught-errors.js';
import { errorMessages } from './error-messages.js';
import { expectedErrors } from './expected-errors.js';
import { forwardedErrors } from './forwarded-errors.js';
import { unthrownErrors } from './unthrown-errors.js';

export const phpErrorExpectation: Rule = {
  id: 'php-error-expectation',
  summary: 'Keeps tests working that expect or catch PHP warnings, notices or deprecations as exceptions.',
  severity: 'error',
  fix: 'safe',
  since: '9',
  checks: [expectedErrors, errorMessages, caughtErrors, unthrownErrors, forwardedErrors],
};
