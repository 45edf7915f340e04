import { shortName } from '../../php/namespace.js';
import type { Scope } from '../../php/outline.js';
import { type Call, callOf, hasKeyword, isOperation, type Node, ownNodes } from '../../php/syntax.js';
import type { Suite } from '../../suite/suite.js';
import { isAlways, isClassType } from '../../suite/types.js';
import { isPhpunitExpectation } from './expectations.js';

// These never call into their arguments. Others may count, iterate or cast an object, and so run its code.
const ONLY_LOOKS =
  /^(assert(not)?(true|false|null|same|equals|instanceof|internaltype)|assertis(not)?[a-z]+|assertstring(not)?(contains|starts|ends)\w+|assert(greater|less)than\w*|fail|addtoassertioncount)$/;

function isHarmless(node: Node): boolean {
  if (node.kind === 'member') return node.isStatic && !node.name.startsWith('$');
  if (node.kind === 'string') return !node.text.includes('$') || node.text.startsWith("'");
  return (
    ['variable', 'name', 'number', 'array', 'item'].includes(node.kind) ||
    isOperation(node, '()', '!', '-', '===', '!==', '&&', '||')
  );
}

/** Whether evaluating an expression runs no code. */
export const isInert = (node: Node): boolean => node.kind === 'closure' || ownNodes(node).every(isHarmless);

/** The assertion that a statement consists of, if nothing but its own failure can come out of it. */
export function inertAssertion(statement: Node, suite: Suite): Call | undefined {
  const call = callOf(statement);
  const key = shortName(call?.key ?? '');
  if (
    !call ||
    !/^(assert|fail$|addtoassertioncount$)/.test(key) ||
    !call.args.every(isInert) ||
    !suite.calls.toPhpunit(call)
  )
    return undefined;
  return ONLY_LOOKS.test(key) ||
    (key !== 'assertthat' && call.args.every(({ value }) => isPlainData(value, call.scope, suite)))
    ? call
    : undefined;
}

const isPlainData = (value: Node, scope: Scope, suite: Suite): boolean =>
  isAlways(suite.types.of(value, scope), (name) => !isClassType(name) && name !== 'iterable');

/** Whether the code under test could throw in a statement. Any assignment could, through a destructor. */
export function mayThrow(statement: Node, suite: Suite): boolean {
  const call = callOf(statement);
  if (call && isPhpunitExpectation(call, suite)) return false;
  if (hasKeyword(statement, 'return')) return !statement.children.every(isInert);
  return !inertAssertion(statement, suite);
}
