import { dependsTags } from '../../annotations/depends.js';
import type { Tag } from '../../annotations/tags.js';
import { attributeProblems, describeAnnotations } from '../metadata/attribute-plan.js';
import type { Rule } from '../rule.js';

const ID = 'depends-annotation';

const listTargets = (tags: Tag[]): string => tags.map((tag) => tag.value || 'nothing').join(', ');

export const dependsAnnotation: Rule = {
  id: ID,
  summary: 'Flags tests that rely on @depends. From target 10 it is an error, and becomes an attribute.',
  severity: 'warning',
  fix: 'safe',
  kinds: {
    'depends-annotation-differs': 'The attributes of a dependent test do not do quite what its annotations did.',
  },
  triggers: /@depends/,

  *php(file, context) {
    const { suite, target } = context;
    if (target.attributes) {
      yield* attributeProblems(
        ID,
        file,
        context,
        (tags) => `This depends on ${listTargets(tags)}. ${describeAnnotations(tags, target)}`,
      );
      return;
    }
    const risk =
      'It is skipped when that fails or has not run, and PHPUnit 12 ignores @depends. Make it independent, or migrate with --to 10 for an attribute.';
    for (const type of suite.tests.classesIn(file)) {
      const shared = dependsTags(type.tags);
      for (const test of type.methods.filter((method) => suite.tests.isTest(method))) {
        const own = dependsTags(test.tags);
        if (own.length + shared.length > 0)
          yield {
            at: own[0] ?? test.nameRange,
            message: `${test.name}() depends on ${listTargets([...shared, ...own])}. ${risk}`,
          };
      }
    }
  },

  *js(file) {
    for (const test of file.tests) {
      const tags = dependsTags(test.tags);
      if (tags[0])
        yield {
          at: tags[0],
          message: `This test depends on ${listTargets(tags)}, but no JavaScript runner reads @depends: nothing orders it, skips it or passes it a value. Share the set-up instead.`,
        };
    }
  },
};
