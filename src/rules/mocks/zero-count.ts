import { integerValue } from '../../php/literals.js';
import { isArgumentRule } from '../../suite/doubles/setups.js';
import { callPattern } from '../api/rename-call.js';
import { type Check, safeFix } from '../rule.js';
import { linksAround } from './argument-rules.js';

export const zeroCount: Check = {
  kinds: { 'at-least-zero': 'atLeast(0) is deprecated from PHPUnit 13.' },
  triggers: /\batLeast\s*\(\s*0/i,

  *php(file, { suite, target }) {
    for (const count of target.to.atLeast('13') ? suite.calls.toPhpunitIn(file, callPattern('atLeast')) : []) {
      const expects = count.parent?.parent;
      if (integerValue(count.args[0]?.value) !== 0 || expects?.kind !== 'call') continue;
      // With arguments to check, it has always failed without a call.
      const name = linksAround(expects, suite).some((links) => links.some(isArgumentRule)) ? 'atLeastOnce' : 'any';
      yield {
        at: count.nameRange,
        kind: 'at-least-zero',
        severity: 'warning',
        message: `PHPUnit 13 deprecates atLeast(0). ${name === 'any' ? 'Leave out expects().' : 'Use atLeastOnce().'}`,
        fix: safeFix([file.replace({ start: count.nameRange.start, end: count.end }, `${name}()`)]),
      };
    }
  },
};
