import { replaceLink } from '../../php/code-edits.js';
import { type Call, chainOf, statementOf } from '../../php/syntax.js';
import { setupsAt } from '../../suite/doubles/flow.js';
import { isArgumentRule, isSameMethod } from '../../suite/doubles/setups.js';
import type { Setup } from '../../suite/doubles/values.js';
import type { Suite } from '../../suite/suite.js';
import type { Edit } from '../../text/source-text.js';
import { addExpects, hasTestCase, unlimitedCount } from './counts.js';

export const ARGUMENT_RULES = /\bwith(AnyParameters|ParameterSets\w+)?\b/i;
export const HOLDS_ARGUMENT_RULE = /->\s*with(AnyParameters|ParameterSets\w+)?\s*\(/i;

/** The calls of the setup that `link` is part of, once for each way in which it comes about. */
export function linksAround(link: Call, suite: Suite): Call[][] {
  const chain = chainOf(link);
  const start = chain.findLastIndex(({ key, end }) => key === 'expects' && end <= link.end);
  if (start >= 0 && statementOf(chain.at(-1) ?? link)) return [chain.slice(start)];
  const traced = setupsAt(link, suite).map(({ links }) => links);
  const method = chain.findLastIndex(({ key, end }) => key === 'method' && end <= link.end);
  return traced.length > 0 || Math.max(start, method) < 0 ? traced : [chain.slice(start < 0 ? method : start)];
}

/** `with()` without arguments, and `withAnyParameters()`. */
export const checksNothing = (rule: Call): boolean => rule.args.length === 0;

/** The setup, among those that a `with()` is part of, whose method has had its arguments stated before. */
export function repeatingSetup(rule: Call, suite: Suite): Setup | undefined {
  return setupsAt(rule, suite).find((setup) =>
    setup.earlier.some((other) => isSameMethod(setup, other) && other.links.some(isArgumentRule)),
  );
}

/** The `expects()` of a rule's own chain, or else the `method()` that starts it. */
export function startOf(rule: Call, suite: Suite): Call | undefined {
  const before = chainOf(rule).filter(({ end }) => end < rule.end);
  const starts = new Set(linksAround(rule, suite).map(([first]) => first));
  const start = before.findLast((link) => starts.has(link));
  return starts.size === 1 && !start?.args[0]?.isSpread ? start : undefined;
}

/** Turns `expects(count)->…->with(arguments)` into `expects(callee(count, arguments))->…`. */
export function moveIntoCount(rule: Call, start: Call, callee: string, suite: Suite): Edit[] {
  const { file } = rule.scope;
  const given = start.key === 'expects' ? start.args[0]?.value : undefined;
  const inside = { start: rule.parentheses.start + 1, end: rule.parentheses.end - 1 };
  const shift = (text: string): string =>
    file.scan(inside).tokens.some((token) => token.text.includes('\n'))
      ? text
      : text.replaceAll(`\n${file.indentAt(inside.start)}`, `\n${file.indentAt(start.nameRange.start)}`);
  const written = shift(file.slice(inside));
  const opening = /^[ \t]*(\r?\n[ \t]*)/.exec(written)?.[1] ?? '';
  const rest = rule.args.length > 0 ? `,${opening ? written : ` ${written.trimStart()}`})` : ')';
  const removal = replaceLink(rule, []);
  if (given) return [file.insert(given.start, `${callee}(${opening}`), file.insert(given.end, rest), removal];
  const count = hasTestCase(rule, suite) ? { text: '$this->any()', edits: [] } : unlimitedCount(rule, suite);
  const [expects] = addExpects(start, `${callee}(${opening}${count.text}${rest}`);
  return [...(expects ? [expects] : []), ...count.edits, removal];
}
