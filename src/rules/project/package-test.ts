import { tagsNamed } from '../../annotations/tags.js';
import { type ClassLike, hasModifier, isConcrete, type Method } from '../../php/outline.js';
import { attributesNamed } from '../../suite/metadata.js';
import { isInPackage } from '../../util/paths.js';
import { isMetadataTag } from '../metadata/dead-tags.js';
import type { Context, Rule } from '../rule.js';

export const packageTest: Rule = {
  id: 'package-test',
  summary: 'Finds tests inherited from an installed package that the target no longer runs as written.',
  severity: 'error',
  since: '9',
  triggers: /\bextends\b/i,

  *php(file, context) {
    const { suite, target } = context;
    for (const type of isInPackage(file.path) ? [] : suite.tests.classesIn(file).filter(isConcrete)) {
      const source = suite.hierarchy.lineage(type).types.find((above) => isInPackage(above.file.path));
      const broken = (source ? suite.tests.runBy(type) : []).filter(
        ({ method }) => isInPackage(method.file.path) && isOutdated(method, type, context),
      );
      if (broken[0])
        yield {
          at: type.nameRange,
          message: `${broken[0].method.owner.fullName} has annotations or data providers that PHPUnit ${target.to} no longer takes. Update that package, or override the tests. This concerns ${broken.map(({ name }) => `${name}()`).join(', ')}.`,
        };
    }
  },
};

function isOutdated(test: Method, runner: ClassLike, { suite, target: { to } }: Context): boolean {
  return (
    tagsNamed(test.tags, 'expectedException').length > 0 ||
    (to.atLeast('11') &&
      suite.providers.of(test, runner).some(({ method }) => method && !hasModifier(method, 'static'))) ||
    (to.atLeast('12') && test.tags.some(isMetadataTag) && attributesNamed(test).length === 0)
  );
}
