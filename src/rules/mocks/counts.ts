import { calleePrefix, commentsKept, replaceLink } from '../../php/code-edits.js';
import type { Reference } from '../../php/import-edits.js';
import { hasModifier } from '../../php/outline.js';
import { ancestors, type Call, chainOf, isClosure, isOnSelf } from '../../php/syntax.js';
import type { Suite } from '../../suite/suite.js';
import type { Edit } from '../../text/source-text.js';
import { MOCK_OBJECTS, referTo } from './references.js';

const LONGEST_LINE = 120;

/** The class behind each count, and its argument where the count takes none. */
export const COUNT_CLASSES = new Map<string, [className: string, argument?: string]>([
  ['any', ['AnyInvokedCount']],
  ['never', ['InvokedCount', '0']],
  ['once', ['InvokedCount', '1']],
  ['exactly', ['InvokedCount']],
  ['atleast', ['InvokedAtLeastCount']],
  ['atleastonce', ['InvokedAtLeastOnce']],
  ['atmost', ['InvokedAtMostCount']],
]);

export const isInStaticClosure = (call: Call): boolean =>
  ancestors(call).some((node) => isClosure(node) && /^static\b/i.test(call.scope.file.slice(node)));

/** Whether `$this` is a test case where a call stands. */
export function hasTestCase(call: Call, suite: Suite): boolean {
  const { owner, method, file } = call.scope;
  if (isInStaticClosure(call)) return false;
  // Pest binds its closures to one.
  if (!owner) return ancestors(call).some((node) => isClosure(node) && file.slice(node).includes('$this->'));
  return suite.tests.standingOf(owner) !== 'other' && !(method && hasModifier(method, 'static'));
}

export const countClass = (className: string, near: Call, suite: Suite): Reference =>
  referTo(`${MOCK_OBJECTS}Rule\\${className}`, near.scope, suite);

/** A count that any number of calls meets, as it has to be written where `near` stands. */
export function unlimitedCount(near: Call, suite: Suite): Reference {
  const limit = /\\(PHP_[A-Z]+|count\(|is_array\()/.test(near.scope.file.text) ? '\\PHP_INT_MAX' : 'PHP_INT_MAX';
  const prefix = isOnSelf(near) ? calleePrefix(near) : '$this->';
  if (hasTestCase(near, suite)) return { text: `${prefix}atMost(${limit})`, edits: [] };
  const { text, edits } = countClass('InvokedAtMostCount', near, suite);
  return { text: `new ${text}(${limit})`, edits };
}

const nextLink = (link: Call): Call | undefined =>
  link.parent?.kind === 'call' && link.parent.receiver === link ? link.parent : undefined;

/** Takes out an `expects()` that `method()` follows, which moves up into its place. */
export function dropExpects(expects: Call): Edit | undefined {
  const method = nextLink(expects);
  if (method?.key !== 'method') return undefined;
  const { file } = expects.scope;
  const range = { start: expects.nameRange.start, end: method.nameRange.start };
  return commentsKept(file, range) === '' ? file.replace(range, '') : replaceLink(expects, []);
}

/** Puts `expects(count)` before a `method()`, in the layout of its chain. */
export function addExpects(method: Call, count: string): Edit[] {
  const { file } = method.scope;
  const arrowOf = (link: Call): number => file.text.lastIndexOf('->', link.nameRange.start);
  const later = chainOf(method).filter((link) => link.end > method.end);
  const onOwnLine = [method, ...later].map(arrowOf).find((arrow) => file.startsLine(arrow));
  const link = `expects(${count})`;
  const { start } = method.nameRange;
  const eol = file.eolAt(start);
  if (onOwnLine !== undefined) return [file.insert(start, `${link}${eol}${file.indentAt(onOwnLine)}->`)];
  const last = later.at(-1) ?? method;
  const isTooLong = file.lineEnd(start) - file.lineStart(start) + link.length + 2 > LONGEST_LINE;
  if (!isTooLong || file.lineOf(last.end) !== file.lineOf(start)) return [file.insert(start, `${link}->`)];
  const separator = eol + file.indentAt(start) + file.indentUnit;
  return [
    file.insert(start, `${link}${separator}->`),
    ...later.flatMap(({ receiver }) => (receiver ? file.insert(receiver.end, separator) : [])),
  ];
}
