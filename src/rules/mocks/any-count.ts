import type { Call } from '../../php/syntax.js';
import { needsMock } from '../../suite/doubles/setups.js';
import type { Suite } from '../../suite/suite.js';
import type { Edit } from '../../text/source-text.js';
import { callPattern } from '../api/rename-call.js';
import { replaced } from '../lifetime.js';
import { type Check, safeFix } from '../rule.js';
import { linksAround } from './argument-rules.js';
import { dropExpects, unlimitedCount } from './counts.js';

export const ANY = { deprecated: '12.5.5', gone: '14' };

/** Takes out the `expects()` around an `any()`, where the setup needs no count. */
export function dropAny(any: Call, suite: Suite): Edit | undefined {
  const expects = any.parent?.parent;
  if (expects?.kind !== 'call' || expects.key !== 'expects') return undefined;
  return linksAround(expects, suite).some((links) => links.some(needsMock)) ? undefined : dropExpects(expects);
}

export const anyCount: Check = {
  kinds: { 'any-count': 'any() is deprecated, and gone from PHPUnit 14.' },
  triggers: /\bany\s*\(/i,

  *php(file, { suite, target }) {
    if (target.to.below(ANY.deprecated)) return;
    // Up to 13 only its doc comment says so.
    const severity = target.to.atLeast('13') ? 'warning' : 'notice';
    for (const any of suite.calls.toPhpunitIn(file, callPattern('any'))) {
      const dropping = dropAny(any, suite);
      const count = dropping ? undefined : unlimitedCount(any, suite);
      const edits = count ? [file.replace(any, count.text), ...count.edits] : [dropping ?? []].flat();
      const replacement = count ? 'atMost(PHP_INT_MAX), which also allows no call' : 'method() without expects()';
      yield { ...replaced(any, ANY, target, replacement, safeFix(edits)), kind: 'any-count', severity };
    }
  },
};
