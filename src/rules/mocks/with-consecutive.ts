import callMatchers from '../../../stand-ins/CallMatchers.php';
import consecutiveCalls from '../../../stand-ins/ConsecutiveCalls.php';
import { replaceLink } from '../../php/code-edits.js';
import { integerValue, stringValue } from '../../php/literals.js';
import type { Call, Item } from '../../php/syntax.js';
import { oldestOf } from '../../phpunit/version.js';
import { doubledClassAt } from '../../suite/doubles/flow.js';
import type { Suite } from '../../suite/suite.js';
import { isAlways, isArrayType } from '../../suite/types.js';
import { callPattern } from '../api/rename-call.js';
import { leftToPerson, REMOVED_API, replaced } from '../lifetime.js';
import { type Context, completeFix, type Diagnostic, type Rule, safeFix } from '../rule.js';
import { linksAround, moveIntoCount, repeatingSetup, startOf } from './argument-rules.js';
import { withHelper } from './helper-method.js';
import { pastedHelper } from './pasted-helper.js';

const LIFETIME = { deprecated: '9.6', gone: '10' };
const WITH_CONSECUTIVE = callPattern('withConsecutive');

const CONSTRAINTS = { source: consecutiveCalls, name: 'consecutiveCalls' };
const MATCHER = { source: callMatchers, name: 'withConsecutiveArguments' };

export const withConsecutive: Rule = {
  id: 'with-consecutive',
  summary: 'Replaces withConsecutive() with a check of each call in turn.',
  severity: 'error',
  fix: 'safe',
  since: '10',
  alsoReports: [REMOVED_API],
  kinds: {
    'consecutive-untraced':
      'withConsecutive() is called on something that cannot be seen to be a double, or outside a class.',
    'consecutive-non-list': 'An argument of withConsecutive() is no list, so it checks no call.',
  },
  triggers: WITH_CONSECUTIVE,
  checks: [pastedHelper],

  *php(file, context) {
    const { suite, target } = context;
    for (const call of file.callsMatching(WITH_CONSECUTIVE)) {
      const { owner } = call.scope;
      const [links] = linksAround(call, suite);
      const mayBeOnDouble =
        owner && suite.tests.isTestClass(owner) && call.receiver?.kind === 'variable' && call.receiver.name !== '$this';
      if ((!links && !mayBeOnDouble) || suite.calls.isGuarded(call, call.scope)) continue;
      const advice = 'If this is a double, check the arguments of each call in a callback.';
      yield (links && (withoutLists(call, context) ?? rewrite(call, links, context))) ?? {
        ...leftToPerson(call, LIFETIME, target, advice),
        kind: 'consecutive-untraced',
      };
    }
  },
};

function withoutLists(call: Call, { suite, target }: Context): Diagnostic | undefined {
  const isConstraint = ({ value }: Item): boolean =>
    value.kind === 'call' && suite.calls.toPhpunit(value) === 'certain' && !/^(get|create)/.test(value.key);
  const isNoList = (item: Item): boolean =>
    !item.isSpread &&
    (isConstraint(item) ||
      isAlways(suite.types.of(item.value, call.scope), (name) => !isArrayType(name) && !/iterable|^\\/.test(name)));
  if (!call.args.some(isNoList)) return undefined;
  const advice = 'An argument here is no array, so it never checked a call. Put each in brackets, and migrate again.';
  // Old releases passed over a constraint in silence, so the test is the same without them.
  const fix = call.args.every(isConstraint) ? completeFix([replaceLink(call, [])]) : undefined;
  return { ...leftToPerson(call, LIFETIME, target, advice, fix), kind: 'consecutive-non-list', outlastsFix: true };
}

function rewrite(call: Call, links: Call[], context: Context): Diagnostic | undefined {
  const { suite, target } = context;
  const { file } = call.scope;
  const lengths = listLengths(call);
  const isSecond = target.to.atLeast('13.2') && repeatingSetup(call, suite) !== undefined;
  if (!isSecond && lengths && lengths.length === exactCount(links)) {
    const [only] = lengths.length === 1 ? call.args : [];
    if (
      only?.value.kind === 'array' &&
      file.slice(only).startsWith('[') &&
      !file.slice(call.parentheses).includes('\n')
    ) {
      const edit = file.replace(
        { start: call.nameRange.start, end: call.end },
        `with(${file.slice(only).slice(1, -1)})`,
      );
      return replaced(call, LIFETIME, target, 'with()', safeFix([edit]));
    }
    const native = 'withParameterSetsInOrder';
    if (oldestOf(target).atLeast('13'))
      return replaced(call, LIFETIME, target, `${native}()`, safeFix([file.replace(call.nameRange, native)]));
  }
  const start = isSecond || !fitsConstraints(call, links, lengths, suite) ? startOf(call, suite) : undefined;
  const fix = start
    ? withHelper(MATCHER, call.scope, context, (callee) => moveIntoCount(call, start, callee, suite))
    : withHelper(CONSTRAINTS, call.scope, context, (callee) => [
        file.replace(call.nameRange, `with(...${callee}`),
        file.insert(call.end, ')'),
      ]);
  const replacement = start ? 'a count that checks each call' : 'with() and constraints that count the calls';
  return fix && replaced(call, LIFETIME, target, replacement, fix);
}

/** Where each list is written out, without keys. */
function listLengths({ args }: Call): number[] | undefined {
  const lengths = args.flatMap(({ value, isSpread, label }) =>
    value.kind === 'array' && !isSpread && !label && value.items.every((item) => !item.key && !item.isSpread)
      ? value.items.length
      : [],
  );
  return lengths.length === args.length && lengths.length > 0 ? lengths : undefined;
}

function countOf(links: Call[]): Call | undefined {
  const count = links.find(({ key }) => key === 'expects')?.args[0]?.value;
  return count?.kind === 'call' ? count : undefined;
}

function exactCount(links: Call[]): number | undefined {
  const count = countOf(links);
  return count?.key === 'once' ? 1 : count?.key === 'exactly' ? integerValue(count.args[0]?.value) : undefined;
}

/** with() wants as many arguments of every call as the longest list has, which only a fixed signature guarantees. */
function fitsConstraints(call: Call, links: Call[], lengths: number[] | undefined, suite: Suite): boolean {
  // at() is met by a call of any method. with() would then fail for want of its own call, and withConsecutive() did not.
  if (/^(call)?at$/.test(countOf(links)?.key ?? '')) return false;
  const name = stringValue(links.find(({ key }) => key === 'method')?.args[0]?.value);
  const type = suite.hierarchy.find(doubledClassAt(call, suite), call.scope.file);
  const [method] = type && name ? suite.hierarchy.declarationsOf(type, name) : [];
  if (!method) return lengths !== undefined && new Set(lengths).size === 1;
  const { parameters } = method;
  return (
    !parameters.some(({ isVariadic }) => isVariadic) && (lengths ?? []).every((length) => length <= parameters.length)
  );
}
