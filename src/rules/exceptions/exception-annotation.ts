import { type ExpectedException, readExpectedException } from '../../annotations/expected-exception.js';
import { removeFromDoc } from '../../annotations/remove-tags.js';
import { rewriteExpectation } from '../../js/expectations.js';
import { detectFramework } from '../../js/frameworks.js';
import { bodyOf } from '../../php/file.js';
import { classReference, quote } from '../../php/literals.js';
import { isClassName, withoutRoot } from '../../php/namespace.js';
import { hasModifier, isPublic, type Method } from '../../php/outline.js';
import { isYield, ownNodes } from '../../php/syntax.js';
import { namespacedName } from '../../phpunit/names.js';
import { hasMetadata } from '../../suite/metadata.js';
import type { Suite } from '../../suite/suite.js';
import { isMarkedAsTest } from '../../suite/tests.js';
import { insertStatements, prependStatements } from '../../text/blocks.js';
import type { Range } from '../../text/source-text.js';
import { type Context, type Diagnostic, notice, type Rule, safeFix, unsafeFix } from '../rule.js';
import { codeArgument, mayBeNumberConstant, textArgument } from './annotation-values.js';
import { callersExpectingOtherwise, type Split, splitTest } from './called-tests.js';
import { annotatedExpectation, expectationCalls, messageMethod, patternMethod } from './expectations.js';

const IGNORED = 'PHPUnit 9 and later ignore @expectedException, so the exception goes unchecked.';

export const exceptionAnnotation: Rule = {
  id: 'exception-annotation',
  summary: 'Turns @expectedException and its message, pattern and code tags into calls.',
  severity: 'error',
  fix: 'safe',
  triggers: /@expectedException/,
  kinds: {
    'expectation-reaches-caller': 'A test that expects an exception is called by another, which now expects it too.',
    'expectation-overrules-hook': 'A hook overruled the annotation, but the call overrules the hook.',
    'numeric-exception-code': 'PHPUnit 8 refused a constant that is a number as the code, and the call takes it.',
    'invalid-exception-class': 'The annotation names something that cannot be a class.',
  },

  *php(file, context) {
    const { suite } = context;
    let settersOf: { owner: unknown; hooks: Method[] } | undefined;
    for (const method of file.methods) {
      const expected = annotatedExpectation(method, suite);
      if (
        !expected ||
        !method.braces ||
        !isPublic(method) ||
        !isMarkedAsTest(method) ||
        suite.tests.standingOf(method.owner) === 'other'
      )
        continue;
      const obstacle = findObstacle(method, suite);
      if (obstacle) {
        yield { at: expected.classTag, message: `${IGNORED} ${obstacle}` };
        continue;
      }
      const callers = callersExpectingOtherwise(method, expected, suite);
      const split = callers.length > 0 ? splitTest(method, suite) : undefined;
      yield convert(method, method.braces, expected, split, context);
      if (callers.length > 0 && !split) yield alsoCalled(method, callers);
      if (settersOf?.owner !== method.owner) settersOf = { owner: method.owner, hooks: hooksThatExpect(method, suite) };
      yield* sideEffects(method, expected, settersOf.hooks, context);
    }
  },

  *js(file, { framework = detectFramework(file) }) {
    for (const test of file.tests) {
      const expected = readExpectedException(test.tags);
      if (!expected) continue;
      const at = expected.classTag;
      const message = 'No JavaScript test runner reads @expectedException.';
      const rewrite = rewriteExpectation(file, test, expected, framework);
      if ('obstacle' in rewrite) {
        yield { at, message: `${message} Assert on the error by hand: ${rewrite.obstacle}.` };
        continue;
      }
      const edits = [...removeFromDoc(file, test, expected.tags), ...rewrite.edits];
      if (rewrite.doubt)
        yield { at, message: `${message} ${rewrite.doubt}: import it, then migrate again.`, fix: unsafeFix(edits) };
      else yield { at, message: `${message} Assert on the error in the test.`, fix: safeFix(edits) };
    }
  },
};

function findObstacle(method: Method, suite: Suite): string | undefined {
  if (suite.tests.standingOf(method.owner) === 'unknown') {
    return `Nothing in reach shows that ${method.owner.name} is a test class. If it is, add its base class to "testBaseClasses" in testshift.json.`;
  }
  if (hasModifier(method, 'static'))
    return 'The test is static, so it cannot call $this->expectException(): remove "static" first.';
  const body = method.file.bodyMatches(method, /yield/i) ? bodyOf(method) : undefined;
  return body && ownNodes(body.block).some(isYield)
    ? 'The test is a generator, so a call in its body may never run: expect the exception where it is driven.'
    : undefined;
}

function convert(
  method: Method,
  braces: Range,
  expected: ExpectedException,
  split: Split | undefined,
  { suite, target, evidence }: Context,
): Diagnostic {
  const { file, namespace } = method;
  const { className, message, pattern, code } = expected;
  const calls = [
    ['expectException', classReference(namespacedName(withoutRoot(className)), namespace)],
    [
      messageMethod(target),
      message && (expected.isMessageInline ? quote(message) : textArgument(message, method, suite)),
    ],
    [patternMethod(target), pattern && textArgument(pattern, method, suite)],
    ['expectExceptionCode', code && codeArgument(code, method, suite)],
  ].flatMap(([name, argument]) => (argument ? `$this->${name}(${argument});` : []));

  // The body's own expectations overwrite these, which they can only do from further down.
  const thrower = evidence.throwingStatement(method);
  const isMovable = thrower && thrower !== thrower.parent?.children[0] && expectationCalls(method).length === 0;
  const insertion =
    split?.(calls) ??
    (isMovable ? [insertStatements(file, thrower.start, calls)] : prependStatements(file, braces, calls));
  return {
    at: expected.classTag,
    message: `${IGNORED} Call expectException() instead.`,
    fix: safeFix([...removeFromDoc(file, method, expected.tags), ...insertion]),
  };
}

const sideEffect = ({ nameRange }: Method, kind: string, message: string): Diagnostic => ({
  ...notice(nameRange, message),
  kind,
});

function alsoCalled(method: Method, callers: Method[]): Diagnostic {
  const names = callers.map((caller) => `${caller.owner === method.owner ? caller.name : caller.label}()`);
  const message = `${method.name}() is also called from ${names.join(', ')}. As a call, its expectation applies there too: check that this is wanted.`;
  return sideEffect(method, 'expectation-reaches-caller', message);
}

function hooksThatExpect(test: Method, suite: Suite): Method[] {
  const hooks = suite.hierarchy.relativesOf(test.owner).flatMap((type) => type.methods);
  return hooks.filter(
    (hook) =>
      (/^(setUp|assertPreConditions)$/i.test(hook.name) || hasMetadata(hook, 'before')) &&
      expectationCalls(hook).length > 0,
  );
}

function* sideEffects(
  method: Method,
  expected: ExpectedException,
  [hook]: Method[],
  { suite, target }: Context,
): Generator<Diagnostic> {
  if (hook)
    yield sideEffect(
      method,
      'expectation-overrules-hook',
      `${hook.owner.name}::${hook.name}() sets an expectation too. It overruled the annotation, but a call in ${method.name}() overrules it: keep the one that is meant.`,
    );
  if (target.from?.major === 8 && mayBeNumberConstant(expected.code, method, suite))
    yield sideEffect(
      method,
      'numeric-exception-code',
      `PHPUnit 8 ends a test with a TypeError if ${expected.code} is a number. The call takes any code, so ${method.name}() may start to pass.`,
    );
  if (!isClassName(expected.className))
    yield sideEffect(
      method,
      'invalid-exception-class',
      `"${expected.className}" is no class name, so ${method.name}() fails before and after: correct it.`,
    );
}
