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

const RANKS = { error: 0, warning: 1, notice: 2 };

/** What is left, the gravest first. */
export const leftBySeverity = ({ findings }: MigrateResult): MigrateResult['findings'] =>
  findings.toSorted((a, b) => RANKS[a.severity] - RANKS[b.severity]);
