import { createsStub, FACTORIES } from '../../suite/doubles/setups.js';
import { callPattern } from '../api/rename-call.js';
import { type Check, safeFix } from '../rule.js';
import { makeStub } from './stub-edits.js';

const CREATIONS = callPattern(...FACTORIES);

export const needlessMock: Check = {
  kinds: { 'needless-mock': 'A mock never gets an expectation, so a stub would do.' },
  triggers: /create\w*Mock|getMockBuilder/i,

  *php(file, { suite, target }) {
    for (const creation of file.callsMatching(CREATIONS)) {
      const edits = createsStub(creation) ? undefined : makeStub(creation, suite, target);
      if (edits)
        yield {
          at: creation.nameRange,
          kind: 'needless-mock',
          message:
            'This mock never gets an expectation. From PHPUnit 12.5 each test that creates it prints a notice. Make it a stub.',
          fix: safeFix(edits),
        };
    }
  },
};
