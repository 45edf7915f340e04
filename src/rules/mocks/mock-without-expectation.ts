import type { Rule } from '../rule.js';
import { idleMock } from './idle-mock.js';
import { needlessMock } from './needless-mock.js';

export const mockWithoutExpectation: Rule = {
  id: 'mock-without-expectation',
  summary: 'Makes stubs of mocks that never get an expectation, and marks the tests that leave a shared one without.',
  severity: 'notice',
  fix: 'safe',
  since: '12.5',
  checks: [needlessMock, idleMock],
};
