import { replaceLink } from '../../php/code-edits.js';
import { classValue, stringValue } from '../../php/literals.js';
import { type Call, type Node, positionalArguments } from '../../php/syntax.js';
import { assignedValue } from '../../php/variables.js';
import { mayPredate } from '../../phpunit/version.js';
import { type MethodShape, shapeOf } from '../../suite/class-shape.js';
import type { Suite } from '../../suite/suite.js';
import type { Edit } from '../../text/source-text.js';
import { callPattern } from '../api/rename-call.js';
import { isInert } from '../exceptions/throwing.js';
import { type Context, type Diagnostic, type Rule, safeFix, unsafeFix } from '../rule.js';
import { callCount } from './call-count.js';
import { namesakesOf } from './doubled-classes.js';
import { configuredMethod, writtenName } from './doubled-method.js';
import { coerce, fitsReturnType, isVoid } from './return-fit.js';
import { callbackHead, newStub } from './stub-objects.js';

const CHECKED_FROM = '8.2';
const CONFIGURED = callPattern('createConfiguredMock');
// These hand their values to PHP, which converted scalars until doubles got strict types.
const UNCHECKED = callPattern('returnValue', 'onConsecutiveCalls', 'willReturnOnConsecutiveCalls');
const RETURNS = new RegExp(`\\bwillReturn\\b|${UNCHECKED.source}`, 'i');

export const returnType: Rule = {
  id: 'return-type',
  summary: 'Mends the values of doubles that do not fit the return type of their method.',
  severity: 'error',
  fix: 'safe',
  since: CHECKED_FROM,
  triggers: /willReturn|createConfiguredMock|returnValue|onConsecutiveCalls/i,
  kinds: {
    'value-for-void': 'A double is told to return a value, or null, from a void method.',
    'coerced-return-value': 'A double is told to return a scalar that PHP used to convert to the return type.',
    'wrong-return-value': 'A double is told to return a value of another type than its method declares.',
  },

  *php(file, context) {
    const { suite, target } = context;
    if (!mayPredate(target, CHECKED_FROM)) return;
    for (const call of file.callsMatching(RETURNS)) {
      const link = call.key.startsWith('will') ? call : call.parent?.parent;
      const method = link?.kind === 'call' && mayBeTyped(link, suite) ? configuredMethod(link, suite) : undefined;
      // PHP's own methods have return types from 8.1, which PHPUnit 10 requires.
      const isTyped =
        typeof method === 'object' && method.returnType && (method.declaration || target.to.atLeast('10'));
      if (isTyped) yield* checkLink(call, method, context);
    }
    for (const call of suite.calls.toPhpunitIn(file, CONFIGURED)) yield* checkConfigured(call, context);
  },
};

function mayBeTyped(link: Call, suite: Suite): boolean {
  const name = writtenName(link);
  return !name || (namesakesOf(name, link, suite)?.some((method) => method.returnType) ?? true);
}

function* checkLink(call: Call, method: MethodShape, context: Context): Generator<Diagnostic> {
  const values = positionalArguments(call) ?? [];
  const isChecked = call.key === 'willreturn';
  if (isChecked && isVoid(method)) {
    const edits = values.every(isInert) ? [replaceLink(call, [])] : uncheck(call, values, context);
    yield {
      at: call.nameRange,
      kind: 'value-for-void',
      message: `From PHPUnit ${CHECKED_FROM}, willReturn() refuses this value, since ${method.name}() is void. Drop the call.`,
      fix: fixOfOldCode(edits, context),
    };
    return;
  }
  for (const value of values) {
    if (fitsReturnType(value, method, call, context.suite) !== false) continue;
    const diagnostic = misfit(value, method, call, context);
    if (diagnostic.fix && (isChecked || !isWidened(value, method, call, context))) yield diagnostic;
    else if (isChecked) {
      // Once the value is asked for, PHP itself refuses it.
      const mayGoUnused = method.declaration !== undefined && callCount(call).least === 0;
      yield { ...diagnostic, fix: mayGoUnused ? fixOfOldCode(uncheck(call, values, context), context) : undefined };
    }
  }
}

/** Strict types still take an int for a float. */
const isWidened = (value: Node, method: MethodShape, call: Call, { suite }: Context): boolean =>
  coerce(value, method, call, suite, false) !== undefined;

function* checkConfigured(call: Call, context: Context): Generator<Diagnostic> {
  const { scope, args } = call;
  const { suite } = context;
  const shape = shapeOf(classValue(args[0]?.value, scope), scope.file, suite);
  const configuration = args[1] && assignedValue(args[1].value, scope);
  for (const { key, value } of configuration?.kind === 'array' ? configuration.items : []) {
    const method = shape?.methods.get(stringValue(key)?.toLowerCase() ?? '');
    if (method && fitsReturnType(value, method, call, suite) === false) yield misfit(value, method, call, context);
  }
}

function misfit(value: Node, method: MethodShape, call: Call, context: Context): Diagnostic {
  const cast = coerce(value, method, call, context.suite, true);
  const declared = `${method.name}() returns ${method.returnType}`;
  return cast
    ? {
        at: value,
        kind: 'coerced-return-value',
        message: `From PHPUnit ${CHECKED_FROM}, a double no longer converts this value, and ${declared}. Give it that type.`,
        fix: fixOfOldCode(cast, context),
      }
    : {
        at: value,
        kind: 'wrong-return-value',
        message: `From PHPUnit ${CHECKED_FROM}, this value is refused even if it is never asked for, since ${declared}. Give it that type.`,
      };
}

/** If the suite last ran on a release that has the check, the test fails today, and the fix would hide that. */
const fixOfOldCode = (edits: Edit[], { target }: Context): Diagnostic['fix'] =>
  target.from ? safeFix(edits) : unsafeFix(edits);

/** The same values, in a form that does not look at their type. */
function uncheck(call: Call, [value, other]: Node[], context: Context): Edit[] {
  const { file } = call.scope;
  if (!value || other) return [file.replace(call.nameRange, 'willReturnOnConsecutiveCalls')];
  const head = callbackHead(value, context);
  if (head) return [file.replace(call.nameRange, 'willReturnCallback'), file.insert(value.start, head)];
  const { text, edits } = newStub('ReturnStub', call.scope, context);
  return [file.replace(call.nameRange, `will(${text}`), file.insert(call.end, ')'), ...edits];
}
