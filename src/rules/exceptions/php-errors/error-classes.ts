import source from '../../../../stand-ins/PhpErrors.php';
import { classNamed, classValue } from '../../../php/literals.js';
import { withoutRoot } from '../../../php/namespace.js';
import { hasModifier, type Scope } from '../../../php/outline.js';
import { ancestors, isClosure, type Node } from '../../../php/syntax.js';
import { namespacedName } from '../../../phpunit/names.js';
import { oldestOf } from '../../../phpunit/version.js';
import type { Edit } from '../../../text/source-text.js';
import type { Context, Fix } from '../../rule.js';
import { withStandIns } from '../../stand-ins/provide.js';

/** A sort of PHP error, which PHPUnit threw as a class of its own until 10. */
export interface ErrorSort {
  className: string;
  /** PHPUnit's method that expected it, in lower case. */
  shortcut: string;
  standIn: string;
  /** As PHP code. Absent for the parent class, which took them all. */
  levels?: string;
}

export const ANY_ERROR: ErrorSort = { className: 'Error', shortcut: 'expecterror', standIn: 'expectPhpError' };

export const ERROR_SORTS: readonly ErrorSort[] = [
  ANY_ERROR,
  {
    className: 'Warning',
    shortcut: 'expectwarning',
    standIn: 'expectPhpWarning',
    levels: 'E_WARNING | E_USER_WARNING',
  },
  { className: 'Notice', shortcut: 'expectnotice', standIn: 'expectPhpNotice', levels: 'E_NOTICE | E_USER_NOTICE' },
  {
    className: 'Deprecated',
    shortcut: 'expectdeprecation',
    standIn: 'expectPhpDeprecation',
    levels: 'E_DEPRECATED | E_USER_DEPRECATED',
  },
];

/** Matches the text of a file that names one of the classes, or imports their namespace. */
export const ERROR_CLASS = /Framework[\\_]+(?:\{[^}]*)?Error/i;

export function sortOfClass(name: string | undefined): ErrorSort | undefined {
  const short = /^PHPUnit\\Framework\\Error\\(\w+)$/i.exec(namespacedName(withoutRoot(name ?? '')))?.[1];
  return ERROR_SORTS.find(({ className }) => className.toLowerCase() === short?.toLowerCase());
}

/** The sort that a class name, `Name::class` or a string stands for. */
export const sortOfNode = (node: Node | undefined, scope: Scope): ErrorSort | undefined =>
  sortOfClass(classNamed(node, scope) ?? classValue(node, scope));

export const isPhpunitsException = (name: string | undefined): boolean =>
  /^PHPUnit\\Framework\\Exception$/i.test(namespacedName(withoutRoot(name ?? '')));

/** A fix that lets code at `place` call methods of the stand-in. Its hooks are attributes, which came with 10. */
export function withErrorStandIn(
  names: string[],
  place: Node,
  scope: Scope,
  context: Context,
  edits: Edit[],
): Fix | undefined {
  const { owner, method, file } = scope;
  const hasInstance =
    owner !== undefined &&
    method !== undefined &&
    context.suite.tests.isTestClass(owner) &&
    !hasModifier(method, 'static') &&
    !ancestors(place).some((node) => isClosure(node) && /^static\b/i.test(file.slice(node)));
  return hasInstance && oldestOf(context.target).atLeast('10')
    ? withStandIns(source, names, scope, context, edits)
    : undefined;
}
