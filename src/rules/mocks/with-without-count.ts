import { replaceLink } from '../../php/code-edits.js';
import { type Check, safeFix } from '../rule.js';
import { ARGUMENT_RULES, checksNothing, HOLDS_ARGUMENT_RULE, linksAround } from './argument-rules.js';
import { addExpects, unlimitedCount } from './counts.js';

export const withWithoutCount: Check = {
  kinds: { 'with-without-count': 'with() follows method() without expects(), which PHPUnit 13 deprecates.' },
  triggers: HOLDS_ARGUMENT_RULE,

  *php(file, { suite, target }) {
    if (target.to.below('13.0.2')) return;
    for (const rule of file.callsMatching(ARGUMENT_RULES)) {
      const starts = linksAround(rule, suite).flatMap(([first]) => (first?.key === 'method' ? first : []));
      if (starts.length === 0 || suite.calls.isGuarded(rule, rule.scope)) continue;
      const edits = checksNothing(rule)
        ? [replaceLink(rule, [])]
        : [...new Set(starts)].flatMap((start) => {
            const count = unlimitedCount(start, suite);
            return [...addExpects(start, count.text), ...count.edits];
          });
      yield {
        at: rule.nameRange,
        kind: 'with-without-count',
        severity: 'warning',
        message: `PHPUnit 13 deprecates ${rule.name}() without expects(). With expects($this->atMost(PHP_INT_MAX)) no call is still fine, and a wrong argument still fails.`,
        fix: safeFix(edits),
      };
    }
  },
};
