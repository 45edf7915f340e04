import { quote, stringValue } from '../../php/literals.js';
import type { Method } from '../../php/outline.js';
import { type Catch, callOf, descendants, hasKeyword, isVariable, type Node, type Try } from '../../php/syntax.js';
import { oldestOf } from '../../phpunit/version.js';
import { movableLineStarts } from '../../text/blocks.js';
import type { Edit } from '../../text/source-text.js';
import { escapeRegExp } from '../../text/words.js';
import { type Context, type Rule, unsafeFix } from '../rule.js';
import { annotatedExpectation, expectationCalls, messageMethod, patternMethod } from './expectations.js';
import { isInert } from './throwing.js';
import { FAIL_CALL, isFiller, triesNearFail } from './try-blocks.js';

export const tryFailCatch: Rule = {
  id: 'try-fail-catch',
  summary: 'Replaces the plain try / fail() / catch idiom with expectException().',
  severity: 'warning',
  effect: 'unrelated',
  fix: 'unsafe',
  triggers: FAIL_CALL,

  *php(file, context) {
    const { suite } = context;
    for (const { method, attempt } of triesNearFail(file, suite)) {
      const [handler, otherHandler] = attempt.catches;
      const [type, otherType] = handler?.types ?? [];
      if (
        !handler ||
        !type ||
        otherHandler ||
        otherType ||
        attempt.finally ||
        attempt.parent?.parent ||
        !suite.tests.isTest(method)
      )
        continue;
      const idiom = readIdiom(attempt, handler, context);
      const checks = handler.body.children.map((statement) =>
        isFiller(statement, handler, method, suite) ? [] : asExpectation(statement, handler, method, context),
      );
      const calls = [`expectException(${type.name}::class)`, ...checks.flatMap((check) => check ?? [])];
      const repeatsSlot = new Set(calls.map((call) => call.split('(', 1)[0])).size < calls.length;
      if (
        !idiom ||
        checks.includes(undefined) ||
        repeatsSlot ||
        expectationCalls(method).length > 0 ||
        annotatedExpectation(method, suite)
      )
        continue;
      if (suite.callers.of(method).length > 0) continue;
      yield {
        at: { start: attempt.start, end: attempt.start + 'try'.length },
        message: 'This try / fail() / catch only expects an exception, and breaks easily. Use expectException().',
        fix: unsafeFix(rewrite(method, attempt, idiom, calls)),
      };
    }
  },
};

interface Idiom {
  action: readonly Node[];
  /** The last statement that the idiom takes up. */
  last: Node;
}

/** `fail()` ends the `try`, or follows a `catch` that returns. Nothing else may follow. */
function readIdiom(attempt: Try, handler: Catch, { suite }: Context): Idiom | undefined {
  const isFail = (statement: Node | undefined): boolean =>
    suite.calls.asPhpunitCall(callOf(statement), 'fail') !== undefined;
  const inside = attempt.body.children;
  const [next, further] = attempt.parent?.children.filter((statement) => statement.start > attempt.start) ?? [];
  const failsAfter = isFail(next) && !further && hasKeyword(handler.body.children.at(-1), 'return');
  const action = failsAfter ? inside : inside.slice(0, -1);
  const isPlain =
    action.length > 0 &&
    !action.flatMap((statement) => descendants(statement)).some((node) => suite.calls.asPhpunitCall(node, 'fail'));
  return isPlain && (failsAfter || (!next && isFail(inside.at(-1)))) ? { action, last: next ?? attempt } : undefined;
}

/** The expectation that checks the same as an assertion on the exception's message or code. */
function asExpectation(
  statement: Node,
  handler: Catch,
  { file }: Method,
  { suite, target }: Context,
): string[] | undefined {
  const call = suite.calls.asPhpunitCall(
    callOf(statement),
    'assertsame',
    'assertequals',
    'assertcontains',
    'assertstringcontainsstring',
    'assertregexp',
    'assertmatchesregularexpression',
  );
  const [wanted, actual] = call?.args.map((item) => item.value) ?? [];
  if (
    !call ||
    !wanted ||
    actual?.kind !== 'call' ||
    !isVariable(actual.receiver, handler.variable ?? '') ||
    !isInert(wanted) ||
    file.slice(wanted).includes('$')
  )
    return undefined;
  const code = file.slice(wanted);
  const isEquality = /same|equals/.test(call.key);
  if (actual.key === 'getcode') return isEquality ? [`expectExceptionCode(${code})`] : undefined;
  if (actual.key !== 'getmessage') return undefined;
  if (!isEquality) return [`${call.key.includes('contains') ? messageMethod(target) : patternMethod(target)}(${code})`];
  if (oldestOf(target).atLeast('13.2')) return [`expectExceptionMessageIs(${code})`];
  // expectExceptionMessage() would settle for a part of the message.
  const text = stringValue(wanted);
  return text === undefined ? undefined : [`${patternMethod(target)}(${quote(`/^${escapeRegExp(text)}$/D`)})`];
}

function rewrite({ file }: Method, attempt: Try, { action, last }: Idiom, calls: string[]): Edit[] {
  const indent = file.indentAt(attempt.start);
  const newLine = file.eolAt(attempt.start) + indent;
  const { start } = attempt.body;
  const first = start + 1 + file.text.slice(start + 1, attempt.end).search(/\S/);
  const actionEnd = action.at(-1)?.end ?? first;
  const end = /^[ \t]*\/\//.test(file.text.slice(actionEnd, file.lineEnd(actionEnd)))
    ? file.lineEnd(actionEnd)
    : actionEnd;
  const literals = action.flatMap((statement) => descendants(statement)).filter((node) => node.kind === 'string');
  const surplus = file.indentAt(first).length - indent.length;
  const dedents = movableLineStarts(file, { start: first, end }, literals).map((line) =>
    file.replace({ start: line, end: Math.min(file.skipBlanks(line), line + Math.max(0, surplus)) }, ''),
  );
  const comments = file
    .scan({ start: end, end: last.end })
    .comments.filter((comment) => !/^\W*(expected|ok|pass|success)?\W*$/i.test(comment.text));
  const opening = [...comments.map((comment) => comment.text), ...calls.map((call) => `$this->${call};`)].join(newLine);
  return [
    file.replace({ start: attempt.start, end: first }, opening + file.eolAt(start) + newLine),
    ...dedents,
    file.replace({ start: end, end: last.end }, ''),
  ];
}
