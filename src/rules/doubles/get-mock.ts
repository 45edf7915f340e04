import { callPattern } from '../api/rename-call.js';
import { leftToPerson, REMOVED_API, replaced } from '../lifetime.js';
import { type Rule, safeFix } from '../rule.js';
import { builderChain, OPTIONS } from './builder-links.js';

const LIFETIME = { deprecated: '5.4', gone: '6' };
const WITH_ARGUMENTS = /getMock\s*\(\s*[^\s)]/i;

export const getMock: Rule = {
  id: 'get-mock',
  summary: 'Replaces $this->getMock() with a mock builder. createMock() would skip the constructor.',
  severity: 'error',
  fix: 'safe',
  alsoReports: [REMOVED_API],
  triggers: WITH_ARGUMENTS,

  *php(file, { suite, target }) {
    for (const call of file.callsMatching(callPattern('getMock'))) {
      if (call.args.length === 0 || !suite.calls.toPhpunit(call)) continue;
      const chain = builderChain(call, Object.values(OPTIONS));
      if (chain)
        yield replaced(
          call,
          LIFETIME,
          target,
          'getMockBuilder()',
          safeFix([file.replace({ start: call.nameRange.start, end: call.end }, chain)]),
        );
      else
        yield leftToPerson(
          call,
          LIFETIME,
          target,
          'Use getMockBuilder() with a call for each argument. One of them is computed here.',
        );
    }
  },
};
