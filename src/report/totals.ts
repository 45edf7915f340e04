import type { MigrateResult } from '../engine/results.js';

export interface RuleTotal {
  rule: string;
  fixed: number;
  left: number;
}

export function totalsByRule({ fixed, findings }: MigrateResult): RuleTotal[] {
  const count = (list: typeof fixed, rule: string): number => list.filter((finding) => finding.rule === rule).length;
  return [...new Set([...fixed, ...findings].map(({ rule }) => rule))]
    .sort()
    .map((rule) => ({ rule, fixed: count(fixed, rule), left: count(findings, rule) }));
}
