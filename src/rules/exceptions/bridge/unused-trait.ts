import { sameName } from '../../../php/namespace.js';
import { removeTraitUse } from '../../../php/trait-edits.js';
import { oldestOf } from '../../../phpunit/version.js';
import { type Check, safeFix } from '../../rule.js';
import { EXPECT_TRAIT } from './bridge.js';

const USE = /\bexpectDeprecation\s*\(\s*[^\s)]/i;

export const unusedTrait: Check = {
  kinds: { 'bridge-unused-trait': "Nothing calls the bridge's ExpectDeprecationTrait any more." },
  triggers: /ExpectDeprecationTrait/i,

  *php(file, { suite, target }) {
    for (const type of oldestOf(target).atLeast('11') ? file.classes : []) {
      const use = type.traitUses.find(({ name }) => sameName(name, EXPECT_TRAIT));
      if (!use || suite.hierarchy.relativesOf(type).some((other) => USE.test(other.file.slice(other)))) continue;
      const hasRules = file.slice(use.statement).endsWith('}');
      yield {
        at: use,
        kind: 'bridge-unused-trait',
        severity: 'notice',
        message: 'ExpectDeprecationTrait has no effect from PHPUnit 10, and nothing here calls it. Remove it.',
        fix: hasRules ? undefined : safeFix([removeTraitUse(type, use)]),
      };
    }
  },
};
