import { tagsNamed } from '../../annotations/tags.js';
import { type ClassLike, hasModifier, isConcrete, type Method } from '../../php/outline.js';
import type { NamedMethod } from '../../suite/hierarchy.js';
import { attributesNamed } from '../../suite/metadata.js';
import { isInPackage } from '../../util/paths.js';
import { isMetadataTag } from '../metadata/dead-tags.js';
import { overrideTests } from '../metadata/override-tests.js';
import type { Check, Context } from '../rule.js';

export const installedTests: Check = {
  triggers: /\bextends\b/i,

  *php(file, context) {
    for (const type of isInPackage(file.path) ? [] : context.suite.tests.classesIn(file)) {
      const broken = outdatedTestsOf(type, context);
      if (broken[0])
        yield {
          at: type.nameRange,
          message: `${broken[0].method.owner.fullName} has annotations or data providers that PHPUnit ${context.target.to} no longer takes. Update that package, or override the tests. This concerns ${broken.map(({ name }) => `${name}()`).join(', ')}.`,
          concerns: broken.map(({ name }) => `${type.label}::${name}`),
          fix: overrideTests(type, broken, context.suite),
        };
    }
  },
};

/** The tests that a class gets from an installed package, and that the target no longer runs as written. */
export function outdatedTestsOf(type: ClassLike, context: Context): NamedMethod[] {
  const { suite, target } = context;
  const mayHaveAny =
    target.to.atLeast('9') &&
    isConcrete(type) &&
    suite.hierarchy.lineage(type).types.some(({ file }) => isInPackage(file.path));
  return (mayHaveAny ? suite.tests.runBy(type) : []).filter(
    ({ method }) => isInPackage(method.file.path) && isOutdated(method, type, context),
  );
}

function isOutdated(test: Method, runner: ClassLike, { suite, target: { to } }: Context): boolean {
  return (
    tagsNamed(test.tags, 'expectedException').length > 0 ||
    (to.atLeast('11') &&
      suite.providers.of(test, runner).some(({ method }) => method && !hasModifier(method, 'static'))) ||
    (to.atLeast('12') && test.tags.some(isMetadataTag) && attributesNamed(test).length === 0)
  );
}
