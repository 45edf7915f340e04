import { type ExpectedException, isExceptionTag, readExpectedException } from '../../annotations/expected-exception.js';
import { callsIn } from '../../php/file.js';
import { classValue } from '../../php/literals.js';
import { shortName } from '../../php/namespace.js';
import type { Method } from '../../php/outline.js';
import { type Call, isOnSelf } from '../../php/syntax.js';
import { oldestOf, type Target } from '../../phpunit/version.js';
import type { Suite } from '../../suite/suite.js';
import { Memo } from '../../util/memo.js';
import { looksLikeCode } from './annotation-values.js';

export const EXPECTATION_CALL = /expectException|setExpectedException|expect(Warning|Notice|Error|Deprecation)/i;

export const messageMethod = (target: Target): string =>
  oldestOf(target).atLeast('13.2') ? 'expectExceptionMessageIsOrContains' : 'expectExceptionMessage';

export const patternMethod = (target: Target): string =>
  target.to.atLeast('8.4') ? 'expectExceptionMessageMatches' : 'expectExceptionMessageRegExp';

const readings = new Memo<Method, ExpectedException | undefined>();

export function annotatedExpectation(method: Method, suite: Suite): ExpectedException | undefined {
  if (!method.tags.some(isExceptionTag)) return undefined;
  return readings.get(method.file, method, () =>
    readExpectedException(method.tags, (word) => looksLikeCode(word, method.file, suite)),
  );
}

export const isExpectation = (call: Call): boolean =>
  isOnSelf(call) &&
  /^(expectexception(message(matches|regexp|is|isorcontains)?|code|object)?|setexpectedexception(regexp)?|expect(warning|notice|error|deprecation)(message(matches)?)?)$/.test(
    call.key,
  );

/** Unlike `isExpectation`, it rules out a method of the project's that only shares the name. */
export const isPhpunitExpectation = (call: Call, suite: Suite): boolean =>
  isExpectation(call) &&
  (call.args.length === 0) === /^expect(warning|notice|error|deprecation)$/.test(call.key) &&
  suite.calls.toPhpunit(call) !== undefined;

/** The calls that may set an expectation, going by their names. */
export const expectationCalls = (method: Method): Call[] => callsIn(method, EXPECTATION_CALL).filter(isExpectation);

/** The class that a call makes the test expect, where it can be read. */
export function expectedClass(call: Call): string | undefined {
  return /^(expectexception|setexpectedexception(regexp)?)$/.test(call.key)
    ? classValue(call.args[0]?.value, call.scope)?.replace(/^\\/, '')
    : undefined;
}

/** Whether a test expects PHPUnit's own failure, so that assertions are what it tests. */
export function expectsFailure(method: Method, suite: Suite): boolean {
  const classes = [annotatedExpectation(method, suite)?.className, ...expectationCalls(method).map(expectedClass)];
  return classes.some(
    (name) =>
      (name !== undefined &&
        /AssertionFailedError$|ExpectationFailedException$|^(Skipped|Incomplete)/.test(shortName(name))) ||
      /PHPUnit.Framework.Exception$/.test(name ?? ''),
  );
}
