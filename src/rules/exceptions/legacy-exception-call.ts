import { calleePrefix, isInStandIn, replaceStatement } from '../../php/code-edits.js';
import { stringValue } from '../../php/literals.js';
import { type Call, hasKeyword, positionalArguments, statementOf } from '../../php/syntax.js';
import { renameCall } from '../api/rename-call.js';
import { describeEnd, replaced } from '../lifetime.js';
import { type Context, type Diagnostic, notice, type Rule, safeFix } from '../rule.js';
import { annotatedExpectation, expectationCalls, messageMethod, patternMethod } from './expectations.js';
import { isNeverSet, type Slot, slotLines } from './legacy-arguments.js';
import { readExpectation } from './read-expectation.js';

const LEGACY = /setExpectedException|expectExceptionMessageRegExp/i;

export const legacyExceptionCall: Rule = {
  id: 'legacy-exception-call',
  summary: 'Replaces setExpectedException(), setExpectedExceptionRegExp() and expectExceptionMessageRegExp().',
  severity: 'error',
  fix: 'safe',
  triggers: LEGACY,
  checks: [readExpectation],
  kinds: {
    'set-expected-exception': 'setExpectedException() and setExpectedExceptionRegExp() are gone.',
    'exception-message-regexp': 'expectExceptionMessageRegExp() has a new name.',
    'expectation-not-reset':
      'setExpectedException() forgot an earlier message and code, and expectException() does not.',
  },

  *php(file, context) {
    const { suite, target } = context;
    for (const call of suite.calls.toPhpunitIn(file, LEGACY)) {
      if (/^setexpectedexception(regexp)?$/.test(call.key))
        for (const found of split(call, context)) yield { kind: 'set-expected-exception', ...found };
      else if (call.key === 'expectexceptionmessageregexp' && target.to.atLeast('8.4')) {
        const found = replaced(
          call,
          { deprecated: '8.4', gone: '9' },
          target,
          `${patternMethod(target)}()`,
          safeFix(renameCall(call, patternMethod(target), target)),
        );
        yield { ...found, kind: 'exception-message-regexp' };
      }
    }
  },
};

function* split(call: Call, context: Context): Generator<Diagnostic> {
  const { suite, target } = context;
  const { file } = call.scope;
  const at = call.nameRange;
  const gone = describeEnd(`${call.name}()`, { deprecated: '5.2', gone: '6' }, target);
  const [exception, ...details] = slotsOf(call, context);
  if (!exception || isNeverSet(exception)) {
    yield {
      at,
      message: `${gone} ${exception ? 'Nothing cancels an expectation now: set it only where it applies.' : 'Call expectException() and its kin with each argument.'}`,
    };
    return;
  }
  const prefix = [exception, ...details].some((slot) => isInStandIn(call, slot.method))
    ? 'parent::'
    : calleePrefix(call);
  const unsetComments = details.filter(isNeverSet).flatMap((slot) => slot.comments);
  const detailLines = details
    .filter((slot) => !isNeverSet(slot))
    .flatMap((slot) => slotLines(slot, call, prefix, suite));
  const lines = [...unsetComments, ...slotLines(exception, call, prefix, suite, detailLines)];

  const isReturned = hasKeyword(call.parent, 'return');
  const statement = isReturned ? call.parent : statementOf(call);
  const message = `${gone} Use expectException(), and a call of its own for message and code.`;
  if (statement)
    yield {
      at,
      message,
      fix: safeFix([replaceStatement(file, statement, isReturned ? [...lines, 'return;'] : lines)]),
    };
  else if (lines.length === 1 && exception.comments.length === 0)
    yield { at, message, fix: safeFix([file.replace(call, lines.join().slice(0, -1))]) };
  else yield { at, message: `${message} Make it a statement first: it is part of an expression.` };

  if (target.from?.atLeast('5') !== true && followsDetailedExpectation(call, context)) {
    const message = `In PHPUnit 4.8 this call also reset the message and code expected earlier in the test. expectException() keeps them: remove those that no longer apply.`;
    yield { ...notice(at, message), kind: 'expectation-not-reset' };
  }
}

function slotsOf(call: Call, { target }: Context): Slot[] {
  const { file } = call.scope;
  const values = positionalArguments(call)?.slice(0, 3) ?? [];
  const isPattern = call.key.endsWith('regexp');
  const methods = ['expectException', isPattern ? patternMethod(target) : messageMethod(target), 'expectExceptionCode'];
  const variables = ['$expectedException', isPattern ? '$expectedPattern' : '$expectedMessage', '$expectedCode'];
  const slots = values.map(
    (value, position): Slot => ({
      value,
      method: methods[position] ?? '',
      variable: variables[position] ?? '',
      comments: [],
      // From 5.7.23 an empty message had to be matched exactly, as it has since.
      skipsEmpty: position === 1 && (isPattern || !target.from?.atLeast('5.7.23')),
    }),
  );
  for (const comment of file
    .scan(call)
    .comments.filter(({ start }) => !values.some((value) => value.start < start && start < value.end))) {
    const sameLine = slots.findLast(
      ({ value }) => value.end <= comment.start && file.lineOf(value.end) === file.lineOf(comment.start),
    );
    const slot = sameLine ?? slots.find(({ value }) => value.start > comment.start) ?? slots.at(-1);
    // A block comment cannot follow a line comment on its line.
    slot?.comments[
      comment.text.startsWith('/*') && slot.comments.at(-1)?.startsWith('/*') === false ? 'unshift' : 'push'
    ](comment.text);
  }
  // Before that, PHP's empty() decided, and it holds for '0' too.
  return slots.filter((slot) => !(slot.skipsEmpty && target.from && stringValue(slot.value) === '0'));
}

function followsDetailedExpectation(call: Call, { suite }: Context): boolean {
  const { method } = call.scope;
  if (!method || call.args.length >= 3) return false;
  const annotated = annotatedExpectation(method, suite);
  const earlier = expectationCalls(method).filter(
    (other) => other.end < call.start && statementOf(other)?.parent === statementOf(call)?.parent,
  );
  return (
    Boolean(annotated?.code ?? (call.args.length < 2 && annotated?.message)) ||
    earlier.some((other) => other.args.length > call.args.length)
  );
}
