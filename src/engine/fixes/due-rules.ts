import type { Rule } from '../../rules/rule.js';
import { cached } from '../../text/collections.js';
import type { History } from '../../text/history.js';
import type { Located } from '../check.js';

const searches = new Map<Rule, RegExp>();

function triggerWords(rule: Rule, text: string): string {
  const found = text.match(cached(searches, rule, () => new RegExp(rule.triggers, `${rule.triggers.flags}g`)));
  return found ? [...new Set(found.map((word) => word.toLowerCase()))].sort().join() : '';
}

/**
 * Which rules have to see a file again. A fix keeps what a test means, so a rule with no finding left only gets work
 * when the last edits brought in one of its trigger words, or took one out.
 */
export function dueAgain(before: Located[], { lastChange: { removed, written } }: History): (rule: Rule) => boolean {
  const sources = new Set(before.map(({ source }) => source));
  return (rule) => sources.has(rule) || triggerWords(rule, removed) !== triggerWords(rule, written);
}
