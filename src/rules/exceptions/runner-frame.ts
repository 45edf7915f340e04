import { bodyOf } from '../../php/file.js';
import { classReference, classValue, quote, stringValue } from '../../php/literals.js';
import { sameName } from '../../php/namespace.js';
import { type Scope, scopeOf } from '../../php/outline.js';
import { type ArrayLiteral, descendants, type Node } from '../../php/syntax.js';
import { TEST_CASE } from '../../phpunit/names.js';
import { mayPredate, type Version } from '../../phpunit/version.js';
import { type Context, completeFix, type Diagnostic, type Rule } from '../rule.js';

const SIGN = /['"](invokeArgs|runTest)['"]|TestResult\.php/;

/** What calls a test method, by the release from which it does. */
const CALLERS = [
  { since: '4', className: 'ReflectionMethod', method: 'invokeArgs' },
  { since: '7', className: TEST_CASE, method: 'runTest' },
  { since: '12.5.24', className: TEST_CASE, method: 'invokeTestMethod' },
];

const callerOn = (version: Version) => CALLERS.findLast(({ since }) => version.atLeast(since));

export const runnerFrame: Rule = {
  id: 'runner-frame',
  summary: "Finds tests that expect PHPUnit's own frames in a stack trace, where the target has others.",
  severity: 'error',
  fix: 'safe',
  since: '7',
  triggers: SIGN,

  *php(file, context) {
    for (const method of context.suite.tests.classesIn(file).flatMap((type) => type.methods)) {
      const body = file.bodyMatches(method, SIGN) ? bodyOf(method) : undefined;
      for (const node of body ? descendants(body.block) : []) {
        if (node.kind === 'array') yield* callingFrame(node, scopeOf(method), context);
        else if (node.kind === 'string') yield* resultFile(node, scopeOf(method), context);
      }
    }
  },
};

/** `['class' => …, 'function' => …]`, as `debug_backtrace()` has it. */
function* callingFrame({ items }: ArrayLiteral, scope: Scope, { target }: Context): Generator<Diagnostic> {
  const { file, namespace } = scope;
  const [type, method] = ['class', 'function'].map((name) => items.find(({ key }) => stringValue(key) === name)?.value);
  const index = CALLERS.findIndex(
    (caller) => caller.method === stringValue(method) && sameName(caller.className, classValue(type, scope) ?? ''),
  );
  const [old, next, present] = [CALLERS[index], CALLERS[index + 1], callerOn(target.to)];
  if (!type || !method || !old || !next || !present || target.to.below(next.since)) return;
  if (!mayPredate(target, next.since) || target.from?.below(old.since)) return;
  const retype =
    present.className === old.className ? [] : [file.replace(type, classReference(present.className, namespace))];
  yield {
    at: method,
    message: `On PHPUnit ${target.to} a test is called by ${present.className}::${present.method}(), not by ${old.method}(). A stack trace that is compared with this no longer matches: expect the new frame.`,
    fix: completeFix([...retype, file.replace(method, quote(present.method))]),
  };
}

/** What TestResult::run() did for each test, TestRunner::run() does now. */
function* resultFile(text: Node, scope: Scope, { suite, target }: Context): Generator<Diagnostic> {
  const { file, method } = scope;
  const call = text.parent?.parent;
  const isSought =
    /^(.*\/)?TestResult\.php$/.test(stringValue(text) ?? '') &&
    call?.kind === 'call' &&
    /contains/.test(call.key) &&
    suite.calls.toPhpunit(call);
  if (!isSought || !method || !file.bodyMatches(method, /trace/i) || target.to.below('10') || !mayPredate(target, '10'))
    return;
  yield {
    at: text,
    message: "From PHPUnit 10 a test's stack trace does not pass through TestResult.php. Look for TestRunner.php.",
    fix: completeFix([file.replace(text, quote('TestRunner.php'))]),
  };
}
