import type { Target } from '../../phpunit/version.js';
import { RULES } from '../../rules/index.js';
import { checksOf, type Rule } from '../../rules/rule.js';

/** Takes the names that a finding goes by. True if `only` is unset or holds one of them, and `skip` holds none. */
export type Selects = (...names: string[]) => boolean;

const kindsOf = (rule: Rule): string[] => checksOf(rule).flatMap(({ kinds = {} }) => Object.keys(kinds));

/** What `only` and `skip` take: rule ids, then kinds. */
export const selectableNames = (): string[] => [...new Set([...RULES.map(({ id }) => id), ...RULES.flatMap(kindsOf)])];

const appliesTo = ({ since = '0' }: Rule, target: Target): boolean =>
  since === 'attributes' ? target.attributes !== undefined : target.to.atLeast(since);

/** The rules that can report something that is selected. */
export function selectedRules(selects: Selects, target: Target): Rule[] {
  const isSelected = (rule: Rule): boolean =>
    selects(rule.id) || [...(rule.alsoReports ?? []), ...kindsOf(rule)].some((name) => selects(rule.id, name));
  return RULES.filter((rule) => appliesTo(rule, target) && isSelected(rule));
}
