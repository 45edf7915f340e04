import { removeStatement } from '../../php/member-edits.js';
import { shortName } from '../../php/namespace.js';
import type { ClassLike, TraitUse } from '../../php/outline.js';
import { removeTraitUse } from '../../php/trait-edits.js';
import { type Check, completeFix } from '../rule.js';
import { SUPPORT_TRAIT } from './support-file.js';

const useIn = ({ traitUses }: ClassLike): TraitUse | undefined =>
  traitUses.find(({ name }) => shortName(name) === SUPPORT_TRAIT);

/** A class may get the trait before its parent does. */
export const repeatedUse: Check = {
  kinds: { 'stand-ins-used-twice': 'A class uses the support trait, which it also inherits.' },
  triggers: new RegExp(`\\buse [\\w\\\\]*${SUPPORT_TRAIT};`),

  *php(file, { suite: { hierarchy }, complete }) {
    const users = file.classes.filter(useIn);
    for (const type of complete ? users : []) {
      const use = useIn(type);
      const above = hierarchy.lineage(type).types.slice(1);
      if (!use || !above.some((other) => other.kind === 'class' && useIn(other)?.name === use.name)) continue;
      const loads = file.topLevel.block.children.filter(
        (statement) =>
          users.length === 1 &&
          /^require_once\b/.test(file.slice(statement)) &&
          file.slice(statement).includes(`${SUPPORT_TRAIT}.php`),
      );
      yield {
        at: use,
        kind: 'stand-ins-used-twice',
        message: `${type.name} inherits ${SUPPORT_TRAIT} already. Remove this use.`,
        fix: completeFix([removeTraitUse(type, use), ...loads.map((statement) => removeStatement(file, statement))]),
      };
    }
  },
};
