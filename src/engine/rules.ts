import { RULES } from '../rules/index.js';
import type { Safety, Severity } from '../rules/rule.js';

export interface RuleInfo {
  id: string;
  summary: string;
  /** Its usual severity. Some findings have another, depending on the target. */
  severity: Severity;
  fix: Safety | null;
  /** The first target version that it applies to. */
  since: string;
  languages: ('php' | 'js')[];
}

export const rules: readonly RuleInfo[] = RULES.map(({ id, summary, severity, fix, since, js }) => ({
  id,
  summary,
  severity,
  fix: fix ?? null,
  since: since === 'attributes' ? '10' : (since ?? '6'),
  languages: js ? ['php', 'js'] : ['php'],
}));
