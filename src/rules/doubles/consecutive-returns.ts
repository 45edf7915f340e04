import source from '../../../stand-ins/ConsecutiveValues.php';
import { type Call, chainOf, type Item } from '../../php/syntax.js';
import { assignedValue } from '../../php/variables.js';
import { mayPredate, oldestOf } from '../../phpunit/version.js';
import { setupsAt } from '../../suite/doubles/flow.js';
import type { Edit } from '../../text/source-text.js';
import { type Context, type Diagnostic, notice, type Rule, safeFix } from '../rule.js';
import { withStandIns } from '../stand-ins/provide.js';
import { callCount, matcherOf } from './call-count.js';
import { configuredMethod } from './doubled-method.js';
import { mayReturnType } from './return-fit.js';

const THROWS_FROM = '10.5.30';
const RETURNS = /\bwillReturn(OnConsecutiveCalls)?\b/i;
const SPREAD = /\bwillReturn\s*\(\s*\.\.\./i;
const PADDED = /^\.\.\.\\?array_fill\(0, \d+, null\)$/;
const MOST_NULLS_WRITTEN = 4;
/** For a loop that reads a list of unknown length until it gets null. */
const SPARE_NULLS = 100;
const CHANGE = `From PHPUnit ${THROWS_FROM}, a call after the last of these values throws, where it gave null.`;

export const consecutiveReturns: Rule = {
  id: 'consecutive-returns',
  summary: 'Keeps a double returning null once its consecutive values have run out.',
  severity: 'error',
  fix: 'safe',
  since: THROWS_FROM,
  triggers: /willReturn/i,
  kinds: {
    'too-few-values': 'A double expects more calls than it has consecutive values.',
    'values-may-run-out': 'Nothing limits the calls of a double that has consecutive values.',
  },

  *php(file, context) {
    if (!mayPredate(context.target, THROWS_FROM)) return;
    const lists = new Set([
      ...file.callsMatching(/willReturnOnConsecutiveCalls/i),
      ...file.callsMatching(RETURNS, 2),
      ...(SPREAD.test(file.text) ? file.callsMatching(RETURNS).filter(({ args }) => args[0]?.isSpread) : []),
    ]);
    for (const call of lists) if (isOnDouble(call, context)) yield* check(call, context);
  },
};

/** Prophecy has a `willReturn()` too, which repeats its last value. */
const isOnDouble = (call: Call, { suite }: Context): boolean =>
  chainOf(call).some(({ key }) => key === 'method') || setupsAt(call, suite).length > 0;

/** How many values an argument stands for. */
function sizeOf({ isSpread, value }: Item, call: Call): number {
  const list = isSpread ? assignedValue(value, call.scope) : undefined;
  if (!list) return 1;
  return list.kind === 'array' && !list.items.some((item) => item.isSpread) ? list.items.length : Number.NaN;
}

/** As in `expects($this->exactly(count($rows)))` with `...$rows`. */
function isCountedOut(call: Call): boolean {
  const { file } = call.scope;
  const matcher = matcherOf(call);
  const count = /^(exactly|atmost)$/.test(matcher?.key ?? '') ? matcher?.args[0]?.value : undefined;
  const counted = count?.kind === 'call' && /^\\?count$/.test(count.key) ? count.args[0] : undefined;
  return call.args.some((item) => counted && item.isSpread && file.slice(item.value) === file.slice(counted));
}

function* check(call: Call, context: Context): Generator<Diagnostic> {
  const { file } = call.scope;
  const last = call.args.at(-1);
  const sizes = call.args.map((item) => sizeOf(item, call));
  const known = sizes.reduce((sum, size) => sum + (size || 0), 0);
  const isSized = !sizes.includes(Number.NaN);
  // willReturn() repeats a single value for ever.
  const isList = call.key !== 'willreturn' || known > 1;
  const missing = callCount(call).most - known;
  if (missing <= 0 || (isSized && !isList) || isCountedOut(call) || (last && PADDED.test(file.slice(last)))) return;
  const method = configuredMethod(call, context.suite);
  // Where the type refuses null, a further call has always thrown.
  if (typeof method === 'object' && !mayReturnType(method, 'mixed', 'null', 'void')) return;

  const pad = (count: number): Edit[] => {
    const isWritten = count <= MOST_NULLS_WRITTEN && !call.args.some(({ isSpread }) => isSpread);
    const nulls = isWritten ? Array(count).fill('null').join(', ') : `...array_fill(0, ${count}, null)`;
    return [
      // Only willReturn() checks the values against a type that cannot be seen.
      ...(method || call.key !== 'willreturn' ? [] : [file.replace(call.nameRange, 'willReturnOnConsecutiveCalls')]),
      last ? file.insert(last.end, `, ${nulls}`) : file.insert(call.end - 1, nulls),
    ];
  };
  const at = call.nameRange;
  if (isList && missing < Infinity) {
    yield {
      at,
      kind: 'too-few-values',
      message: `${CHANGE} Add a null for each further call.`,
      fix: safeFix(pad(missing)),
    };
    return;
  }
  const message = `${CHANGE} Add values if there are more calls.`;
  const edits = [file.replace(at, 'will(self::returnInTurn'), file.insert(call.end, ')')];
  const fix = !isList
    ? undefined
    : !context.complete && call.args.some(({ isSpread }) => isSpread)
      ? safeFix(pad(SPARE_NULLS))
      : oldestOf(context.target).atLeast('10')
        ? withStandIns(source, ['returnInTurn'], call.scope, context, edits)
        : undefined;
  yield { ...(fix ? { at, message, severity: 'notice', fix } : notice(at, message)), kind: 'values-may-run-out' };
}
