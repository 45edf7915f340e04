import { RULES } from '../rules/index.js';
import { checksOf, type Safety, type Severity } from '../rules/rule.js';

export interface RuleInfo {
  id: string;
  summary: string;
  /** Its usual severity. Some findings have another, depending on the target. */
  severity: Severity;
  fix: Safety | null;
  /** The first target version that it applies to. */
  since: string;
  languages: ('php' | 'js')[];
  /** The causes that it tells apart, each with a sentence. A finding with none of these has the rule's id as its kind. */
  kinds: Record<string, string>;
}

export const rules: readonly RuleInfo[] = RULES.map((rule) => ({
  id: rule.id,
  summary: rule.summary,
  severity: rule.severity,
  fix: rule.fix ?? null,
  since: rule.since === 'attributes' ? '10' : (rule.since ?? '6'),
  languages: checksOf(rule).some(({ js }) => js) ? ['php', 'js'] : ['php'],
  kinds: Object.assign({}, ...checksOf(rule).map(({ kinds }) => kinds)),
}));
