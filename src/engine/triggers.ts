import { basename } from 'node:path';
import { JS_EXTENSION } from '../js/ts-morph.js';
import { CONFIGURATION_NAMES } from '../phpunit/configuration.js';
import type { Rule } from '../rules/rule.js';
import { cached } from '../text/collections.js';
import type { History } from '../text/history.js';
import { PatternSieve } from '../text/pattern-sieve.js';

export const JS_TRIGGER = /@(expect\w{0,3}Exception|depend)/i;

const searches = new Map<RegExp, RegExp>();

/** Which of some rules have to see a file. */
export class Triggers {
  private readonly sieve: PatternSieve;

  constructor(private readonly rules: Rule[]) {
    this.sieve = new PatternSieve(new Set(this.rules.map((rule) => rule.triggers)));
  }

  /** `unfinished` is given after a round of edits: the rules that have findings left in the file. */
  rulesFor(path: string, history: History, unfinished?: ReadonlySet<Rule>): Rule[] {
    const { text } = history;
    const rules = unfinished ? this.dueAgain(unfinished, history) : this.rules;
    if (JS_EXTENSION.test(path)) return JS_TRIGGER.test(text) ? rules.filter((rule) => rule.js) : [];
    if (CONFIGURATION_NAMES.includes(basename(path)))
      return text.includes('<listener') ? rules.filter((rule) => rule.configuration) : [];
    const candidates = unfinished ? new Set(rules.map(({ triggers }) => triggers)) : this.sieve.candidatesFor(text);
    for (const pattern of candidates) if (!pattern.test(text)) candidates.delete(pattern);
    return rules.filter(({ triggers }) => candidates.has(triggers));
  }

  /**
   * A fix keeps what a test means, so a rule with no finding left only gets work when the last edits brought in one of
   * its trigger words, or took one out.
   */
  private dueAgain(unfinished: ReadonlySet<Rule>, { lastChange: { removed, written } }: History): Rule[] {
    const candidates = this.sieve.candidatesFor(`${removed}\n${written}`);
    return this.rules.filter(
      (rule) =>
        unfinished.has(rule) ||
        (!rule.isUnmovedByFixes &&
          candidates.has(rule.triggers) &&
          triggerWords(rule, removed) !== triggerWords(rule, written)),
    );
  }
}

function triggerWords({ triggers }: Rule, text: string): string {
  const found = text.match(cached(searches, triggers, withAllMatches));
  return found ? [...new Set(found.map((word) => word.toLowerCase()))].sort().join() : '';
}

const withAllMatches = (pattern: RegExp): RegExp => new RegExp(pattern, `${pattern.flags}g`);
