import { FIXTURE_OF_HOOK } from '../../../annotations/catalogue.js';
import { shortName } from '../../../php/namespace.js';
import { attributesNamed } from '../../../suite/metadata.js';
import { type Check, safeFix } from '../../rule.js';
import { removeAttribute } from '../attributes.js';
import { crosses, presentIn } from './present.js';

export const idleAttributes: Check = {
  kinds: { 'idle-attribute': 'The target ignores an attribute, and fails the run for it.' },
  triggers: /#\[[^\]]*(TestWith|Before|After|Condition)/,

  *php(file, { suite, target }) {
    for (const { declaration, attribute } of presentIn(file, /^(TestWith|Before|After|P\w+Condition)/i, suite)) {
      const name = shortName(attribute.name);
      const isOverruled =
        /^TestWith/i.test(name) && attributesNamed(declaration, /^DataProvider/i).length > 0 && crosses(target, '12.3');
      const isOnFixture =
        FIXTURE_OF_HOOK.get(name.toLowerCase()) === declaration.name.toLowerCase() && crosses(target, '12.5.33');
      if (isOverruled || isOnFixture)
        yield {
          at: attribute,
          kind: 'idle-attribute',
          message: isOverruled
            ? `The data provider wins over ${name}, and from PHPUnit 12.3 having both fails the run. Remove one.`
            : `${declaration.name}() runs without ${name}. From PHPUnit 12.5.33 the attribute no longer runs it a second time, and fails the run. Remove it.`,
          fix: safeFix([removeAttribute(declaration, attribute)]),
        };
    }
  },
};
