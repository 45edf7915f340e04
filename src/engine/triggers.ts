import { basename } from 'node:path';
import { JS_EXTENSION } from '../js/ts-morph.js';
import { CONFIGURATION_NAMES } from '../phpunit/configuration.js';
import { MANIFEST_NAME } from '../phpunit/manifest.js';
import { type Check, checksOf, type Rule } from '../rules/rule.js';
import { isSupportFile } from '../rules/stand-ins/support-file.js';
import { cached, flatMapped } from '../util/collections.js';

export const JS_TRIGGER = /@(expect\w{0,3}Exception|depend)/i;

// Stand-ins call old and new API on purpose.
const SUPPORT_FILE_RULES = ['stand-in', 'test-class-name'];

/** The checks that have to see a text, each with its rule. If there are none, the text is not parsed. */
export function triggeredChecks(rules: readonly Rule[], path: string, text: string): { rule: Rule; check: Check }[] {
  const isDue = dueTest(path, text);
  const applicable = isSupportFile(path) ? rules.filter(({ id }) => SUPPORT_FILE_RULES.includes(id)) : rules;
  return flatMapped(applicable, (rule) =>
    checksOf(rule)
      .filter(isDue)
      .map((check) => ({ rule, check })),
  );
}

function dueTest(path: string, text: string): (check: Check) => unknown {
  if (JS_EXTENSION.test(path)) return JS_TRIGGER.test(text) ? ({ js }) => js : () => false;
  if (CONFIGURATION_NAMES.includes(basename(path))) return ({ configuration }) => configuration;
  if (basename(path) === MANIFEST_NAME) return ({ manifest }) => manifest;
  const matches = new Map<RegExp, boolean>();
  return ({ php, triggers }) => php && (!triggers || cached(matches, triggers, () => triggers.test(text)));
}
