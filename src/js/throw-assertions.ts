import type { Framework } from './frameworks.js';
import type { Style } from './style.js';

/** What a thrown error must be, each as JavaScript source. */
export interface Conditions {
  errorClass: string;
  message?: string;
  pattern?: string;
  code?: string;
}

/** The lines before and after a test's body. A leading tab stands for one level of indentation. */
export interface Wrapper {
  before: string[];
  after: string[];
  /** How many of its lines `expect.assertions()` counts. */
  counted?: number;
}

export interface Situation {
  conditions: Conditions;
  /** `expect` or `assert`, as the file calls it. */
  check: string;
  isAsync: boolean;
  isTypeScript: boolean;
  style: Style;
  /** A variable name that the test does not use. */
  fresh(name: string): string;
}

const given = (...lines: (string | undefined | false)[]): string[] =>
  lines.filter((line): line is string => Boolean(line));

function jest({ conditions, check, isAsync, isTypeScript, style: { quote, end }, fresh }: Situation): Wrapper {
  const { errorClass, message, pattern, code } = conditions;
  const codeCheck = code && `toHaveProperty(${quote('code')}, ${code})`;
  if (!message && !pattern && !code) {
    const [opening, closing] = isAsync ? [`await ${check}(async () => {`, '}).rejects'] : [`${check}(() => {`, '})'];
    return { before: [opening], after: [`${closing}.toThrow(${errorClass})${end}`], counted: 1 };
  }
  // toThrow() takes one condition, and calling it again would run the body again.
  if (isAsync) {
    const outcome = fresh('outcome');
    const matchers = given(
      `toThrow(${errorClass})`,
      message && `toThrow(${message})`,
      pattern && `toThrow(${pattern})`,
      codeCheck,
    );
    return {
      before: [`const ${outcome} = (async () => {`],
      after: [`})()${end}`, ...matchers.map((matcher) => `await ${check}(${outcome}).rejects.${matcher}${end}`)],
      counted: matchers.length,
    };
  }
  const [thrown, error] = [fresh('thrown'), fresh('error')];
  const onMessage = (matcher: string): string => `toHaveProperty(${quote('message')}, ${check}.${matcher})`;
  const matchers = given(
    `toBeInstanceOf(${errorClass})`,
    message && onMessage(`stringContaining(${message})`),
    pattern && onMessage(`stringMatching(${pattern})`),
    codeCheck,
  );
  return {
    before: [`let ${thrown}${isTypeScript ? ': unknown' : ''}${end}`, 'try {'],
    after: [
      `} catch (${error}) {`,
      `\t${thrown} = ${error}${end}`,
      '}',
      ...matchers.map((matcher) => `${check}(${thrown}).${matcher}${end}`),
    ],
    counted: matchers.length,
  };
}

function chai({ conditions, check, isAsync, isTypeScript, style: { quote, end }, fresh }: Situation): Wrapper {
  const { errorClass, message, pattern, code } = conditions;
  const onMessage = `property(${quote('message')})`;
  if (!isAsync) {
    const matchers = given(
      `to.throw(${given(errorClass, message ?? pattern).join(', ')})`,
      code && `that.includes({ code: ${code} })`,
      message && pattern && `and.has.${onMessage}.that.matches(${pattern})`,
    );
    return { before: [`${check}(() => {`], after: [`}).${matchers.join('.')}${end}`] };
  }
  // Chai alone has no assertion for a rejection.
  const [thrown, error] = [fresh('thrown'), fresh('error')];
  const matchers = given(
    `be.instanceOf(${errorClass})`,
    message && `have.${onMessage}.that.includes(${message})`,
    pattern && `have.${onMessage}.that.matches(${pattern})`,
    code && `have.property(${quote('code')}, ${code})`,
  );
  return {
    before: [`const ${thrown} = await (async () => {`],
    after: [
      `})().then(() => undefined, (${error}${isTypeScript ? ': unknown' : ''}) => ${error})${end}`,
      ...matchers.map((matcher) => `${check}(${thrown}).to.${matcher}${end}`),
    ],
  };
}

function nodeAssert({ conditions, check, isAsync, isTypeScript, style: { quote, end }, fresh }: Situation): Wrapper {
  const { errorClass, message, pattern, code } = conditions;
  const before = [isAsync ? `await ${check}.rejects(async () => {` : `${check}.throws(() => {`];
  if (!message && !pattern && !code) return { before, after: [`}, ${errorClass})${end}`] };
  const error = fresh('error');
  const checks = given(
    `ok(${error} instanceof ${errorClass})`,
    message && `ok(${error}.message.includes(${message}), ${error}.message)`,
    pattern && `match(${error}.message, ${pattern})`,
    code && `strictEqual(${isTypeScript ? `Reflect.get(${error}, ${quote('code')})` : `${error}.code`}, ${code})`,
  );
  return {
    before,
    after: [
      `}, (${error}) => {`,
      ...checks.map((line) => `\t${check}.${line}${end}`),
      `\treturn true${end}`,
      `})${end}`,
    ],
  };
}

export const THROW_ASSERTIONS: Record<Framework, (situation: Situation) => Wrapper> = {
  jest,
  vitest: jest,
  chai,
  mocha: nodeAssert,
  node: nodeAssert,
};
