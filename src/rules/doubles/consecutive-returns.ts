import { integerValue } from '../../php/literals.js';
import { type Call, chainOf } from '../../php/syntax.js';
import { mayPredate } from '../../phpunit/version.js';
import { notice, type Rule, safeFix } from '../rule.js';

const RETURNS = /willReturn(OnConsecutiveCalls)?\b/i;
const MAX_PADDING = 50;

export const consecutiveReturns: Rule = {
  id: 'consecutive-returns',
  summary: 'Keeps a double returning null once its consecutive values have run out.',
  severity: 'error',
  fix: 'safe',
  since: '10.5.30',
  triggers: RETURNS,

  *php(file, { target }) {
    if (!mayPredate(target, '10.5.30')) return;
    const message = 'From PHPUnit 10.5.30, a call after the last of these values throws, where it gave null.';
    const lists = [
      ...file.callsMatching(/willReturnOnConsecutiveCalls/i),
      ...file.callsMatching(RETURNS, 2).filter(({ key }) => key === 'willreturn'),
    ];
    for (const call of lists.filter((list) => chainOf(list).some(({ key }) => key === 'method'))) {
      const last = call.args.at(-1);
      const calls = mostCalls(call);
      const missing = (calls ?? 0) - call.args.length;
      if (calls === undefined || call.args.some((item) => item.isSpread) || missing > MAX_PADDING)
        yield notice(call.nameRange, `${message} Add values if there are more calls.`);
      else if (last && missing > 0)
        yield {
          at: call.nameRange,
          message: `${message} Add a null for each further call.`,
          fix: safeFix([file.insert(last.end, ', null'.repeat(missing))]),
        };
    }
  },
};

/** How often the expectation lets the method be called, if it says. */
function mostCalls(link: Call): number | undefined {
  const matcher = chainOf(link).find(({ key }) => key === 'expects')?.args[0]?.value;
  if (matcher?.kind !== 'call') return undefined;
  if (matcher.key === 'once') return 1;
  return /^(exactly|atmost)$/.test(matcher.key) ? integerValue(matcher.args[0]?.value) : undefined;
}
