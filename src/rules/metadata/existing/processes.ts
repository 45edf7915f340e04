import { isConcrete } from '../../../php/outline.js';
import { attributesNamed } from '../../../suite/metadata.js';
import { type Check, safeFix } from '../../rule.js';
import { attribute, removeAttribute } from '../attributes.js';
import { crosses, presentIn, replacedBy } from './present.js';

const EACH_TEST = /^RunTestsInSeparateProcesses$/i;

export const processAttributes: Check = {
  kinds: {
    'class-in-separate-process': 'RunClassInSeparateProcess is deprecated or gone.',
    'isolation-inherited': 'Subclasses now inherit RunTestsInSeparateProcesses.',
  },
  triggers: /Run(Class|Tests)InSeparateProcess/,

  *php(file, { suite, target }) {
    for (const present of target.to.atLeast('12.4') ? presentIn(file, /^RunClassInSeparateProcess$/i, suite) : []) {
      const { declaration } = present;
      yield {
        at: present.attribute,
        kind: 'class-in-separate-process',
        severity: target.to.atLeast('13') ? 'error' : 'warning',
        message:
          'PHPUnit 12.4 deprecates RunClassInSeparateProcess, and 13 runs such a class in the main process. Use RunTestsInSeparateProcesses.',
        fix:
          attributesNamed(declaration, EACH_TEST).length > 0
            ? safeFix([removeAttribute(declaration, present.attribute)])
            : replacedBy(present, attribute(undefined, 'RunTestsInSeparateProcesses'), suite),
      };
    }
    for (const { declaration, attribute: at } of crosses(target, '13.2') ? presentIn(file, EACH_TEST, suite) : []) {
      const heirs = declaration.kind === 'class' ? suite.hierarchy.heirsOf(declaration) : [];
      const heir = heirs.find((type) => isConcrete(type) && attributesNamed(type, EACH_TEST).length === 0);
      if (heir)
        yield {
          at,
          kind: 'isolation-inherited',
          severity: 'notice',
          message: `From PHPUnit 13.2 subclasses inherit this attribute, so the tests of ${heir.name} get processes of their own too. Check that they need no shared state.`,
        };
    }
  },
};
