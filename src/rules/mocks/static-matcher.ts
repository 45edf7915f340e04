import { callsIn } from '../../php/file.js';
import { hasModifier, type Method } from '../../php/outline.js';
import { type Call, isOnSelf } from '../../php/syntax.js';
import type { Suite } from '../../suite/suite.js';
import { isFixtureOrHook } from '../../suite/tests.js';
import type { Edit } from '../../text/source-text.js';
import { callPattern } from '../api/rename-call.js';
import { type Check, type Diagnostic, safeFix } from '../rule.js';
import { ANY, dropAny } from './any-count.js';
import { COUNT_CLASSES, countClass, hasTestCase, isInStaticClosure } from './counts.js';
import { MOCK_OBJECTS, referTo } from './references.js';

const NAMES = [...COUNT_CLASSES.keys()];
const COUNTS = callPattern(...NAMES);

export const staticMatcher: Check = {
  kinds: {
    'static-matcher': 'once() or one of its kin is called without a test case, or from outside one.',
    'outside-builder': 'getMockBuilder() is called from outside the test case.',
  },
  triggers: new RegExp(`(::|(?<!\\$this\\s*)->)\\s*(${NAMES.join('|')}|getMockBuilder)\\s*\\(`, 'i'),

  *php(file, { suite, target }) {
    if (target.to.below('11')) return;
    const isInside = ({ scope: { owner } }: Call): boolean => owner !== undefined && suite.tests.isTestClass(owner);
    for (const call of suite.calls.toPhpunitIn(file, COUNTS)) {
      const isAllowed = hasTestCase(call, suite) || (isInside(call) && !call.isStatic);
      if (!call.receiver || isAllowed || (call.key === 'any' && target.to.atLeast(ANY.deprecated))) continue;
      yield {
        at: call.nameRange,
        kind: 'static-matcher',
        message: `From PHPUnit 11 ${call.name}() is protected and not static, so this call is an error. Call it on $this in the test case, or create the matcher with new.`,
        fix: safeFix(mendCount(call, suite)),
      };
    }
    for (const call of suite.calls.toPhpunitIn(file, callPattern('getMockBuilder')))
      if (!isInside(call) && !isOnSelf(call) && !call.isStatic) yield outsideBuilder(call, suite);
  },
};

function mendCount(call: Call, suite: Suite): Edit[] {
  const { file, method } = call.scope;
  const dropping = call.key === 'any' ? dropAny(call, suite) : undefined;
  if (dropping) return [dropping];
  const keyword = method?.modifiers.find(({ name }) => name === 'static');
  if (method && keyword && !isInStaticClosure(call) && canTakeInstance(method, suite)) return [file.remove(keyword)];
  const [className = '', argument] = COUNT_CLASSES.get(call.key) ?? [];
  const { text, edits } = countClass(className, call, suite);
  const created = `new ${text}${argument ? `(${argument})` : file.slice(call.parentheses)}`;
  return [file.replace(call, call.parent?.kind === 'call' ? `(${created})` : created), ...edits];
}

/** Whether a static helper is only ever called where there is a test case. `self::` calls then go on working. */
function canTakeInstance(helper: Method, suite: Suite): boolean {
  const { file, name, owner } = helper;
  const calls = suite.callers.of(helper).flatMap((caller) => callsIn(caller, callPattern(name)));
  const mentions = file.text.match(new RegExp(callPattern(name), 'gi')) ?? [];
  // A provider, and what it calls, has yet to become static.
  const runsOnlyInTests = (caller: Method | undefined): boolean =>
    caller !== undefined && (suite.tests.isTest(caller) || isFixtureOrHook(caller));
  return (
    hasModifier(helper, 'private') &&
    owner.kind === 'class' &&
    calls.length > 0 &&
    calls.length === mentions.length - 1 &&
    calls.every((call) => hasTestCase(call, suite) && runsOnlyInTests(call.scope.method))
  );
}

function outsideBuilder(call: Call, suite: Suite): Diagnostic {
  const { file } = call.scope;
  const { text, edits } = referTo(`${MOCK_OBJECTS}MockBuilder`, call.scope, suite);
  const [type] = call.args;
  const created = call.receiver && type && `new ${text}(${file.slice(call.receiver)}, ${file.slice(type.value)})`;
  return {
    at: call.nameRange,
    kind: 'outside-builder',
    message:
      'From PHPUnit 11 getMockBuilder() is protected, so this call is an error. Create the double in the test case, or the builder with new MockBuilder().',
    fix: created
      ? safeFix([file.replace(call, call.parent?.kind === 'call' ? `(${created})` : created), ...edits])
      : undefined,
  };
}
