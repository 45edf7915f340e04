import { tagsNamed } from '../../annotations/tags.js';
import { hasMetadata } from '../../suite/metadata.js';
import type { Rule } from '../rule.js';

export const emptyTest: Rule = {
  id: 'empty-test',
  summary: 'Finds tests without a statement.',
  severity: 'warning',
  effect: 'unrelated',
  triggers: /\{\s*[/#;}]/,

  *php(file, { suite }) {
    for (const method of file.methods) {
      const { braces } = method;
      if (
        !braces ||
        !/^\{\s*[/#;}]/.test(file.slice(braces)) ||
        !file.scan(braces).tokens.every(({ text }) => '{;}'.includes(text)) ||
        !suite.tests.isTest(method)
      )
        continue;
      const isDeliberate =
        [method, method.owner].some((place) => hasMetadata(place, 'doesNotPerformAssertions')) ||
        tagsNamed(method.tags, 'expectedException').length > 0;
      if (!isDeliberate)
        yield {
          at: method.nameRange,
          message: `${method.name}() has no statement, so it checks nothing and PHPUnit calls it risky. Write it, or call markTestIncomplete().`,
        };
    }
  },
};
