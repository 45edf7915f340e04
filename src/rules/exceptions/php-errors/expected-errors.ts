import { replaceStatement } from '../../../php/code-edits.js';
import { callsIn, type PhpFile } from '../../../php/file.js';
import { classValue } from '../../../php/literals.js';
import { withoutRoot } from '../../../php/namespace.js';
import { type Method, scopeOf } from '../../../php/outline.js';
import { type Call, descendants, isOnSelf, isOperation, statementOf, unwrap } from '../../../php/syntax.js';
import { mayPredate, type Target } from '../../../phpunit/version.js';
import type { Range } from '../../../text/source-text.js';
import { Memo } from '../../../util/memo.js';
import type { Check, Context, Diagnostic, Fix } from '../../rule.js';
import { annotatedExpectation, EXPECTATION_CALL, expectationCalls, expectedClass } from '../expectations.js';
import {
  ANY_ERROR,
  ERROR_CLASS,
  ERROR_SORTS,
  type ErrorSort,
  isPhpunitsException,
  sortOfClass,
  sortOfNode,
  withErrorStandIn,
} from './error-classes.js';

const RECIPE =
  'Call set_error_handler(static function ($level, $text) { throw new \\ErrorException($text, $level, $level); }), expect \\ErrorException, and restore the handler in a finally block.';

const DECIDING_STAND_IN = 'expectExceptionOrPhpError';

const passing = new Memo<PhpFile, boolean>();

export const expectedErrors: Check = {
  kinds: { 'expected-php-error': 'A test expects a PHP error, warning, notice or deprecation as an exception.' },
  triggers: new RegExp(
    `expect(Warning|Notice|Error|Deprecation)\\b|${ERROR_CLASS.source}|Framework.{1,2}Exception\\b`,
    'i',
  ),

  *php(file, context) {
    const { suite, target } = context;
    for (const method of suite.tests.declaredIn(file)) {
      const expected = annotatedExpectation(method, suite);
      if (expected && sortOfClass(expected.className))
        yield report(expected.classTag, withoutRoot(expected.className), target);
    }
    for (const call of file.callsMatching(EXPECTATION_CALL)) {
      const sort = shortcutSort(call, context) ?? expectedSort(call);
      const what = call.args.length === 0 ? `${call.name}()` : (expectedClass(call) ?? '');
      if (sort) yield report(call.nameRange, what, target, toStandIn(call, sort, context));
      else if (call.key === 'expectexception' && isOnSelf(call)) yield* computedClass(call, context);
    }
  },
};

function report(at: Range, what: string, { to }: Target, fix?: Fix): Diagnostic {
  const isWarnedOf = to.atLeast('9.6') && to.below('10') && !isPhpunitsException(what);
  const effect = isWarnedOf
    ? `PHPUnit ${to} ends a test that uses ${what} with a warning, and 10 fails it`
    : `From PHPUnit 10 PHP errors are no exceptions, so a test that uses ${what} fails`;
  const severity = to.atLeast('10') ? 'error' : 'warning';
  return { at, kind: 'expected-php-error', severity, message: `${effect}. ${RECIPE}`, fix };
}

function shortcutSort(call: Call, { suite, target }: Context): ErrorSort | undefined {
  const sort = ERROR_SORTS.find(({ shortcut }) => shortcut === call.key);
  if (!sort || call.args.length > 0 || target.to.below('9.6')) return undefined;
  const certainty = suite.calls.toPhpunit(call);
  return certainty === 'certain' || (certainty && mayPredate(target, '10')) ? sort : undefined;
}

function expectedSort(call: Call): ErrorSort | undefined {
  const name = expectedClass(call);
  const { method } = call.scope;
  // The parent of the error classes is also that of PHPUnit's failures.
  if (isPhpunitsException(name) && method && callsIn(method, /trigger_error/i).length > 0) return ANY_ERROR;
  return sortOfClass(name);
}

/** `setExpectedException()` is first split by its own rule. */
function toStandIn(call: Call, sort: ErrorSort, context: Context): Fix | undefined {
  const { file, method } = call.scope;
  if (!isOnSelf(call) || call.key.startsWith('set')) return undefined;
  const block = statementOf(call)?.parent;
  const isOverruled = (method ? expectationCalls(method) : []).some(
    (later) => later.start > call.start && later.key === 'expectexception' && statementOf(later)?.parent === block,
  );
  const name = isOverruled ? 'throwPhpErrors' : sort.standIn;
  return withErrorStandIn([name], call, call.scope, context, [file.replace(call, `$this->${name}()`)]);
}

/** `expectException($class)`, where the class may be one of PHPUnit's for PHP errors. */
function* computedClass(call: Call, context: Context): Generator<Diagnostic> {
  const { scope } = call;
  const { file } = scope;
  const [argument] = call.args;
  const value = argument && unwrap(argument.value);
  if (!value || classValue(value, scope) !== undefined || !ERROR_CLASS.test(file.text)) return;
  const what = "one of PHPUnit's error classes";
  const statement = statementOf(call);
  const [condition, ...branches] = isOperation(value, '?:') ? value.children : [];
  if (statement && condition && branches.length === 2 && branches.every((branch) => classValue(branch, scope))) {
    const sorts = branches.map((branch) => sortOfNode(branch, scope));
    const [first, second] = branches.map((branch, index) =>
      sorts[index] ? `\t$this->${sorts[index].standIn}();` : `\t$this->expectException(${file.slice(branch)});`,
    );
    const lines = [`if (${file.slice(unwrap(condition))}) {`, first ?? '', '} else {', second ?? '', '}'];
    const names = sorts.flatMap((sort) => sort?.standIn ?? []);
    if (names.length === 0) return;
    const fix = withErrorStandIn(names, call, scope, context, [replaceStatement(file, statement, lines)]);
    yield report(call.nameRange, what, context.target, fix);
  } else if (passesErrorClass(file) && !isInStandIn(scope.method)) {
    const name = DECIDING_STAND_IN;
    const edit = file.replace({ start: call.start, end: call.nameRange.end }, `$this->${name}`);
    yield report(call.nameRange, what, context.target, withErrorStandIn([name], call, scope, context, [edit]));
  }
}

/** Whether an error class stands as a value that could reach `expectException()`, as in a data set. */
const passesErrorClass = (file: PhpFile): boolean =>
  passing.get(file, file, () =>
    file.methods.some((method) => {
      const body = file.bodyMatches(method, /Warning|Notice|Error|Deprecated/i) ? file.body(method) : undefined;
      return (body ? descendants(body.block) : []).some((node) => {
        const taker = node.parent?.parent;
        const isConsumed = taker?.kind === 'call' && /^(expect|setexpected|assert|class_)/.test(taker.key);
        return node.kind !== 'name' && !isConsumed && sortOfNode(node, scopeOf(method)) && !isInStandIn(method);
      });
    }),
  );

/** A class that the package ships has its own copy of the stand-in. */
const isInStandIn = (method: Method | undefined): boolean => method?.name === DECIDING_STAND_IN;
