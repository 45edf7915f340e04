import { bodyOf } from '../../php/file.js';
import { descendants } from '../../php/syntax.js';
import { mayPredate } from '../../phpunit/version.js';
import { notice, type Rule } from '../rule.js';

const CREATES = /\b(getMockBuilder|createMock|createStub|createPartialMock)\b/i;
const WITH_LIST = /(Mock(Builder)?|Stub)\s*\(\s*(\[|array\b)/i;
const OLD_PREFIX = /\bMock_[A-Z\\.[]/;

export const doubleClass: Rule = {
  id: 'double-class',
  summary: 'Finds doubles of several interfaces at once, and tests that expect the class name of a double.',
  severity: 'error',
  since: '9',
  triggers: new RegExp(`${WITH_LIST.source}|Mock_`, 'i'),

  *php(file, { suite, target }) {
    for (const call of WITH_LIST.test(file.text) ? suite.calls.toPhpunitIn(file, CREATES) : []) {
      if (call.args[0]?.value.kind === 'array')
        yield {
          at: call.nameRange,
          message: `From PHPUnit 9, ${call.name}() takes one type. Double an interface that extends them all, or from 10 use createMockForIntersectionOfInterfaces().`,
        };
    }
    for (const test of target.to.atLeast('10') && mayPredate(target, '10') ? suite.tests.declaredIn(file) : []) {
      const body = file.bodyMatches(test, OLD_PREFIX) ? bodyOf(test) : undefined;
      const text = body && descendants(body.block).find((node) => node.kind === 'string' && OLD_PREFIX.test(node.text));
      if (text)
        yield notice(text, 'The classes of doubles are no longer named Mock_…, but MockObject_… or TestStub_….');
    }
  },
};
