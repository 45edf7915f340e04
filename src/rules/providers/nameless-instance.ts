import { bodyOf } from '../../php/file.js';
import { classNamed, quote } from '../../php/literals.js';
import { scopeOf } from '../../php/outline.js';
import { descendants } from '../../php/syntax.js';
import { type Check, safeFix } from '../rule.js';

const NEW_TEST = /\bnew\s+(static|self|[\w\\]*Test)\s*(\(\s*\)|[;),])/;

/** Mostly met in static providers, which get at `createMock()` this way. */
export const namelessInstance: Check = {
  kinds: { 'test-case-without-name': 'A test class is instantiated without the name that its constructor now needs.' },
  triggers: NEW_TEST,

  *php(file, { suite }) {
    for (const method of file.methods.filter((candidate) => file.bodyMatches(candidate, NEW_TEST))) {
      const block = bodyOf(method)?.block;
      for (const node of block ? descendants(block) : []) {
        if (node.kind !== 'new' || !node.type || node.children.length > 1) continue;
        const type = suite.hierarchy.find(classNamed(node.type, scopeOf(method)), file);
        if (!type || !suite.tests.isTestClass(type) || suite.hierarchy.findMethod(type, '__construct')) continue;
        yield {
          at: node,
          kind: 'test-case-without-name',
          message: `From PHPUnit 10 the constructor of a test class needs a name, so ${file.slice(node)} throws. Pass one.`,
          fix: safeFix([file.replace({ start: node.type.end, end: node.end }, `(${quote(method.name)})`)]),
        };
      }
    }
  },
};
