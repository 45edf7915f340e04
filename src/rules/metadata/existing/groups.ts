import { SIZE_TAGS } from '../../../annotations/catalogue.js';
import { stringValue } from '../../../php/literals.js';
import { type Attribute, type ClassLike, isConcrete } from '../../../php/outline.js';
import { attributesNamed } from '../../../suite/metadata.js';
import { capitalized } from '../../../text/words.js';
import { type Check, type Context, completeFix, type Diagnostic, safeFix } from '../../rule.js';
import { attribute, removeAttribute } from '../attributes.js';
import { crosses, type Present, presentIn, replacedBy } from './present.js';

const GROUPS = /^(Group|Ticket|Small|Medium|Large)$/i;
const SIZES = /^(Small|Medium|Large)$/i;

const groupOf = ({ args: [first] }: Attribute): string => (first ? (stringValue(first.value) ?? '') : 'a size');

export const groupAttributes: Check = {
  kinds: {
    'size-as-group': 'A Group attribute names a size.',
    'group-on-parent': 'A parent class has a group or size, which its subclasses will inherit from PHPUnit 14.',
  },
  triggers: /#\[[^\]]*(Group|Ticket|Small|Medium|Large)\b/,

  *php(file, context) {
    const { suite, target } = context;
    if (!crosses(target, '11') && !crosses(target, '13.4')) return;
    for (const present of presentIn(file, GROUPS, suite)) {
      const size = groupOf(present.attribute).toLowerCase();
      if (!SIZE_TAGS.includes(size)) {
        if (present.declaration.kind === 'class' && crosses(target, '13.4'))
          yield* onParent(present.declaration, present.attribute, context);
      } else if (crosses(target, '11')) yield sizeAsGroup(present, size, context);
    }
  },
};

function sizeAsGroup(present: Present, size: string, { suite }: Context): Diagnostic {
  const { declaration } = present;
  const becomesSize = declaration.kind === 'class' && attributesNamed(declaration, SIZES).length === 0;
  return {
    at: present.attribute,
    kind: 'size-as-group',
    message: `From PHPUnit 11 the group "${size}" is refused, which fails the run. Only a class has a size: use #[${capitalized(size)}] there.`,
    fix: becomesSize
      ? replacedBy(present, attribute(undefined, capitalized(size)), suite)
      : completeFix([removeAttribute(declaration, present.attribute)]),
  };
}

function* onParent(parent: ClassLike, own: Attribute, { suite }: Context): Generator<Diagnostic> {
  const lacksIt = (heir: ClassLike): boolean =>
    !attributesNamed(heir, GROUPS).some((other) => groupOf(other) === groupOf(own));
  const heir = suite.hierarchy.heirsOf(parent).find((type) => isConcrete(type) && lacksIt(type));
  if (heir)
    yield {
      at: own,
      kind: 'group-on-parent',
      severity: 'notice',
      message: `${heir.name} does not inherit this from ${parent.name}. It will in PHPUnit 14, so 13.4 reports a deprecation. Repeat the attribute on the subclasses, or remove it.`,
      fix: isConcrete(parent) ? undefined : safeFix([removeAttribute(parent, own)]),
    };
}
