import { replaceStatement } from '../../../php/code-edits.js';
import { bodyOf, callsIn } from '../../../php/file.js';
import { stringValue } from '../../../php/literals.js';
import { type Method, type Scope, scopeOf } from '../../../php/outline.js';
import { type Catch, descendants, isOperation, type Node, ownNodes, type Try } from '../../../php/syntax.js';
import { mayPredate } from '../../../phpunit/version.js';
import { insertStatements } from '../../../text/blocks.js';
import type { Edit } from '../../../text/source-text.js';
import type { Check, Context, Diagnostic } from '../../rule.js';
import { catchesFailure } from '../try-blocks.js';
import { ERROR_CLASS, isPhpunitsException, sortOfNode, withErrorStandIn } from './error-classes.js';

const STAND_IN = 'throwPhpErrors';
const LEVEL = /\bE_(USER_)?(WARNING|NOTICE)\b/;
const PHP_MESSAGE =
  /Undefined (index|offset|variable|array key|property)|ailed to open stream|Array to string conversion/;
const SIGN = new RegExp(`${ERROR_CLASS.source}|trigger_error|${LEVEL.source}|${PHP_MESSAGE.source}`);

export const caughtErrors: Check = {
  kinds: { 'caught-php-error': 'A test catches the exception that PHPUnit made of a PHP warning or notice.' },
  triggers: SIGN,

  *php(file, context) {
    if (context.target.to.below('10')) return;
    const namesErrorClass = ERROR_CLASS.test(file.text);
    for (const method of context.suite.tests.classesIn(file).flatMap((type) => type.methods)) {
      const mayCatch = file.bodyMatches(method, /\bcatch\b/i) && (namesErrorClass || file.bodyMatches(method, SIGN));
      const body = mayCatch ? bodyOf(method) : undefined;
      for (const node of body ? descendants(body.block) : [])
        if (node.kind === 'try') yield* check(node, method, context);
    }
  },
};

function* check(attempt: Try, method: Method, context: Context): Generator<Diagnostic> {
  const scope = scopeOf(method);
  const [handler, ...others] = attempt.catches.filter(
    (one) => errorClassesIn(one, scope).length > 0 || takesErrorInGeneral(one, attempt, method, context),
  );
  if (!handler) return;
  const named = errorClassesIn(handler, scope);
  const levels = named.map((node) => sortOfNode(node, scope)?.levels);
  const argument = levels.includes(undefined) ? '' : [...new Set(levels)].join(' | ');
  const edits = [insertBefore(attempt, `$this->${STAND_IN}(${argument});`, scope), ...retype(handler, named, scope)];
  // Code for several versions catches the same class under its old name and its new one.
  const isRepeat = (other: Catch): boolean =>
    other.types.every((type) =>
      handler.types.some((first) => sortOfNode(first, scope) && sortOfNode(first, scope) === sortOfNode(type, scope)),
    );
  const removals = others.map((other) => {
    const previous = attempt.catches[attempt.catches.indexOf(other) - 1] ?? other;
    return method.file.replace({ start: previous.end, end: other.end }, '');
  });
  yield {
    at: handler.types[0] ?? handler,
    severity: 'warning',
    kind: 'caught-php-error',
    message:
      'From PHPUnit 10 a PHP warning or notice is no exception, so the code runs on and this catch is not reached. Install an error handler that throws \\ErrorException, catch that, and restore the handler.',
    fix: others.every(isRepeat)
      ? withErrorStandIn([STAND_IN], attempt, scope, context, [...edits, ...removals])
      : undefined,
  };
}

/** Those that it catches, and those that its body compares with. */
const errorClassesIn = (handler: Catch, scope: Scope): Node[] =>
  [...handler.types, ...descendants(handler.body).filter(({ kind }) => kind !== 'member')].filter((node) =>
    sortOfNode(node, scope),
  );

/** A catch of `\Exception` or the like, with a visible sign that it is meant for one of PHP's errors. */
function takesErrorInGeneral(handler: Catch, attempt: Try, method: Method, { suite, target }: Context): boolean {
  const { file, namespace, owner } = method;
  const classes = handler.types.map(({ name }) => namespace.resolve(name));
  if (!mayPredate(target, '10') || !classes.some((name) => catchesFailure(name) || isPhpunitsException(name)))
    return false;
  const raises = ownNodes(attempt.body).some(
    (node) =>
      node.kind === 'call' &&
      /^\\?trigger_error$/.test(node.key) &&
      !isOperation(node.parent, '@') &&
      !file.slice(node).includes('DEPRECATED'),
  );
  const checksForOne = descendants(handler.body).some((node) =>
    node.kind === 'name' ? LEVEL.test(node.name) : node.kind === 'string' && PHP_MESSAGE.test(stringValue(node) ?? ''),
  );
  // The tested code may well make exceptions of errors itself, so a message alone proves nothing.
  const callsOnlyPhp = ownNodes(attempt.body).every(
    (node) => node.kind !== 'new' && (node.kind !== 'call' || !node.receiver || suite.calls.toPhpunit(node)),
  );
  const hasOwnHandler =
    callsIn(method, new RegExp(STAND_IN)).length > 0 ||
    suite.hierarchy
      .lineage(owner)
      .types.some((type) =>
        type.methods.some(
          (one) => (one === method || /^setup/.test(one.key)) && callsIn(one, /error_?handler/i).length > 0,
        ),
      );
  return (raises || (checksForOne && callsOnlyPhp)) && !hasOwnHandler;
}

function insertBefore(attempt: Try, statement: string, { file }: Scope): Edit {
  return attempt.parent?.kind === 'block'
    ? insertStatements(file, attempt.start, [statement])
    : replaceStatement(file, attempt, [statement, file.slice(attempt)]);
}

function retype(handler: Catch, named: Node[], scope: Scope): Edit[] {
  const { file, namespace } = scope;
  const thrown = namespace.spell('ErrorException');
  const kept = handler.types.filter((type) => !named.includes(type)).map(({ name }) => name);
  const takesIt = kept.some((name) => /^(Exception|ErrorException|Throwable)$/i.test(namespace.resolve(name)));
  const range = { start: handler.types[0]?.start ?? 0, end: handler.types.at(-1)?.end ?? 0 };
  const isRight = takesIt && kept.length === handler.types.length;
  return [
    ...(isRight ? [] : [file.replace(range, [...kept, ...(takesIt ? [] : [thrown])].join('|'))]),
    ...named
      .filter(({ start }) => start > range.end)
      .map((node, index, all) => {
        const previous = all[index - 1];
        const isListed = previous?.parent?.parent?.kind === 'array' && previous.parent.parent === node.parent?.parent;
        const follows = isListed && /^\s*,\s*$/.test(file.text.slice(previous.end, node.start));
        if (follows) return file.replace({ start: previous.end, end: node.end }, '');
        return file.replace(node, node.kind === 'name' ? thrown : `${thrown}::class`);
      }),
  ];
}
