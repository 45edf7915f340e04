import type { PhpFile } from '../../../php/file.js';
import type { Attribute } from '../../../php/outline.js';
import { mayPredate, type Target } from '../../../phpunit/version.js';
import { attributesNamed } from '../../../suite/metadata.js';
import type { Suite } from '../../../suite/suite.js';
import { type Fix, safeFix } from '../../rule.js';
import { attributeCode, type Wanted } from '../attributes.js';
import type { Annotated } from '../dead-tags.js';

export interface Present {
  declaration: Annotated;
  attribute: Attribute;
}

/** PHPUnit's attributes in a file's test classes whose short name matches. */
export const presentIn = (file: PhpFile, pattern: RegExp, suite: Suite): Present[] =>
  suite.tests
    .declarationsIn(file)
    .flatMap((declaration) => attributesNamed(declaration, pattern).map((attribute) => ({ declaration, attribute })));

/** Whether the migration passes this release. */
export const crosses = (target: Target, release: string): boolean =>
  target.to.atLeast(release) && mayPredate(target, release);

export function replacedBy({ declaration, attribute }: Present, wanted: Wanted, suite: Suite): Fix {
  const { text, edits } = attributeCode(declaration, wanted, suite);
  return safeFix([declaration.file.replace(attribute, text), ...edits]);
}
