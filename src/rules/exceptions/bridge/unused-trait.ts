import type { PhpFile } from '../../../php/file.js';
import { sameName } from '../../../php/namespace.js';
import { oldestOf } from '../../../phpunit/version.js';
import type { Edit, Range } from '../../../text/source-text.js';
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
      const siblings = type.traitUses.filter(({ statement }) => statement === use.statement);
      const [previous, next] = [-1, 1].map((step) => siblings[siblings.indexOf(use) + step]);
      const range = next ? { start: use.start, end: next.start } : { start: previous?.end ?? 0, end: use.end };
      const edit = siblings.length > 1 ? file.replace(range, '') : removeWithGap(file, use.statement);
      const hasRules = file.slice(use.statement).endsWith('}');
      yield {
        at: use,
        kind: 'bridge-unused-trait',
        severity: 'notice',
        message: 'ExpectDeprecationTrait has no effect from PHPUnit 10, and nothing here calls it. Remove it.',
        fix: hasRules ? undefined : safeFix([edit]),
      };
    }
  },
};

/** Where the statement stands first and alone, the empty line after it goes too. */
function removeWithGap(file: PhpFile, statement: Range): Edit {
  const edit = file.remove(statement);
  const isFirst = /\{\s*$/.test(file.text.slice(Math.max(0, edit.start - 20), edit.start));
  return isFirst && file.startsLine(edit.end) && file.endsLine(edit.end)
    ? { ...edit, end: file.nextLineStart(edit.end) }
    : edit;
}
