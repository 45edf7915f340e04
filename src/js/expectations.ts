import { type ExpectedException, integerCode } from '../annotations/expected-exception.js';
import { prependStatements } from '../text/blocks.js';
import type { Edit } from '../text/source-text.js';
import { freeName } from '../text/words.js';
import { raiseAssertionCount } from './assertion-count.js';
import { classChain } from './classes.js';
import type { JsFile, JsTest } from './file.js';
import { assertionFunction, type Framework } from './frameworks.js';
import { importBindings, isDeclaredAt } from './imports.js';
import { translatePattern } from './pattern.js';
import { styleOf } from './style.js';
import { type Conditions, THROW_ASSERTIONS } from './throw-assertions.js';
import { morph, rangeOf } from './ts-morph.js';
import { type Callback, makeAsync, needsAsync, wrapBody } from './wrap-body.js';

/** Edits, with a `doubt` if they cannot be shown to work, or only the reason why there are none. */
export type Rewrite = { edits: Edit[]; doubt?: string } | { obstacle: string };

const GLOBAL_ERRORS = /^((Aggregate|Eval|Range|Reference|Syntax|Type|URI|Suppressed)?Error|DOMException)$/;
const PATH = /^[A-Za-z_$][\w$]*(\.[A-Za-z_$][\w$]*)*$/;
const METHODS = {
  errorClass: 'expectException',
  message: 'expectExceptionMessage',
  pattern: 'expectExceptionMessageMatches',
  code: 'expectExceptionCode',
};

const rootOf = (path: string): string => path.split('.', 1)[0] ?? '';

/** Turns an expected exception into code in the test's body. The tags are left to the caller. */
export function rewriteExpectation(
  file: JsFile,
  test: JsTest,
  expected: ExpectedException,
  framework: Framework,
): Rewrite {
  const { callback } = test;
  const body = callback?.getBody();
  if (!callback || !body) return { obstacle: 'the test function is not written here' };
  if ('isGenerator' in callback && callback.isGenerator()) return { obstacle: 'the test is a generator' };
  const conditions = readConditions(file, callback, expected);
  if ('obstacle' in conditions) return conditions;
  const errorName = rootOf(conditions.errorClass);
  const doubt =
    GLOBAL_ERRORS.test(errorName) || isDeclaredAt(callback, errorName)
      ? undefined
      : `${errorName} is neither imported nor declared outside the test`;

  const stated = (Object.keys(METHODS) as (keyof Conditions)[]).filter((key) => conditions[key] !== undefined);
  const chain = test.owner && classChain(file, test.owner);
  if (chain && (!chain.isComplete || stated.every((key) => chain.members.has(METHODS[key])))) {
    const calls = stated.map((key) => `this.${METHODS[key]}(${conditions[key]})${styleOf(file).end}`);
    return { edits: prependStatements(file, rangeOf(body), guardNextLine(calls, body.getText())), doubt };
  }
  if (takesDone(test, callback, framework)) return { obstacle: 'the test ends through a done callback' };

  const isAsync = needsAsync(callback);
  const check = assertionFunction(file, test, framework);
  const fresh = (name: string): string =>
    freeName(name, (candidate) =>
      new RegExp(`(?<![\\w$.'"])${candidate}\\b(?!['"])`).test(
        callback.getText() + conditions.errorClass + conditions.code,
      ),
    );
  const wrapper = THROW_ASSERTIONS[framework]({
    conditions,
    check: check.name,
    isAsync,
    isTypeScript: file.isTypeScript,
    style: styleOf(file),
    fresh,
  });
  const recount = wrapper.counted ? raiseAssertionCount(file, test, check.name, wrapper.counted) : [];
  if (!recount)
    return { obstacle: 'a hook or helper sets expect.assertions(), which would count the new assertions too' };
  return {
    edits: [
      ...check.edits,
      ...recount,
      ...(isAsync ? makeAsync(file, callback) : []),
      ...wrapBody(file, body, wrapper, isAsync),
    ],
    doubt,
  };
}

/** Without semicolons, a first statement that starts with a bracket would continue the last call. */
function guardNextLine(calls: string[], body: string): string[] {
  const continues = /^\{\s*[([`+-]/.test(body.replace(/\/\/.*|\/\*[\s\S]*?\*\//g, ''));
  return calls.map((call, index) =>
    continues && index === calls.length - 1 && !call.endsWith(';') ? `${call};` : call,
  );
}

function readConditions(
  file: JsFile,
  callback: Callback,
  expected: ExpectedException,
): Conditions | { obstacle: string } {
  const { quote } = styleOf(file);
  const errorClass = expected.className.replace(/^\\/, '');
  if (!PATH.test(errorClass)) return { obstacle: `${expected.className} is no JavaScript class name` };
  const pattern = expected.pattern === undefined ? undefined : translatePattern(expected.pattern);
  if (pattern && 'obstacle' in pattern) return pattern;
  const constant = (text: string, mayBeBare: boolean): string | undefined => {
    const path = text.replace('::', '.');
    return PATH.test(path) && (mayBeBare || text.includes('::')) && isDeclaredAt(callback, rootOf(path))
      ? path
      : undefined;
  };
  const { message, code } = expected;
  return {
    errorClass,
    message: message && (constant(message, false) ?? quote(message)),
    pattern: pattern?.literal,
    code: code && (integerCode(code) ?? constant(code, true) ?? quote(code)),
  };
}

function takesDone(test: JsTest, callback: Callback, framework: Framework): boolean {
  const names = callback
    .getParameters()
    .map((parameter) => parameter.getName())
    .filter((name) => name !== 'this');
  // Fixtures are taken apart. A callback cannot be.
  if (names.length === 1 && names[0]?.startsWith('{')) return false;
  if (names.some((name) => /^(done|cb|callback)$/.test(name))) return true;
  const hasRows =
    test.call !== undefined &&
    !morph().Node.isIdentifier(test.call.getExpression()) &&
    /\.(each|for)\b/.test(test.call.getExpression().getText());
  if (test.isMethod || hasRows || framework === 'vitest') return false;
  const getsContext =
    framework === 'node' || importBindings(callback.getSourceFile()).some(({ module }) => module === 'node:test');
  return names.length > (getsContext ? 1 : 0);
}
