import { METADATA_TAGS } from '../../annotations/catalogue.js';
import type { Rule } from '../rule.js';
import { attributeProblems, describeAnnotations } from './attribute-plan.js';
import { isMetadataTag } from './dead-tags.js';
import { preserveDefault } from './isolation/preserve-default.js';

const ID = 'metadata-annotation';

export const metadataAnnotation: Rule = {
  id: ID,
  summary: "Turns PHPUnit's annotations into attributes, a whole doc block at a time.",
  severity: 'error',
  fix: 'safe',
  since: 'attributes',
  kinds: {
    'metadata-annotation-differs': 'An attribute does not do quite what its annotation did.',
    'coverage-changes': 'Attributes cannot say what a class and its tests covered, so it covers more.',
    'cest-annotation': "A Cest class has annotations, which are Codeception's to read.",
  },
  checks: [preserveDefault],
  triggers: new RegExp(`@(author|${[...METADATA_TAGS.class, ...METADATA_TAGS.method].join('|')})`),

  *php(file, context) {
    yield* attributeProblems(ID, file, context, (tags) => describeAnnotations(tags, context.target));
    const cest = file.classes.find(
      (type) =>
        type.name.endsWith('Cest') &&
        !context.suite.tests.isTestClass(type) &&
        [type, ...type.methods].some(({ tags }) => tags.some(isMetadataTag)),
    );
    if (cest) {
      yield {
        at: cest.nameRange,
        severity: 'notice',
        kind: 'cest-annotation',
        oncePerRun: true,
        message:
          "Codeception's Cest classes are not PHPUnit tests, so their annotations are left alone. Codeception 5 has attributes of its own.",
      };
    }
  },
};
