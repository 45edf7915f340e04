import { bodyOf } from '../../php/file.js';
import { classNamed } from '../../php/literals.js';
import { scopeOf } from '../../php/outline.js';
import { ancestors, descendants, isClosure, isWord, type New } from '../../php/syntax.js';
import { mayPredate } from '../../phpunit/version.js';
import { type Check, safeFix } from '../rule.js';

const CREATES_TEST = /\bnew\s+(static|self|[\w\\]*Test(Case)?|class\s*(\(\s*\)\s*)?extends\s+[\w\\]*Test(Case)?)\b/i;
const KIND = 'unnamed-test-instance';
const CHANGE = "From PHPUnit 10, TestCase's constructor needs a name";

export const unnamedInstance: Check = {
  kinds: { [KIND]: 'From PHPUnit 10, `new` on a test class needs a name.' },
  triggers: CREATES_TEST,

  *php(file, { suite: { hierarchy, tests }, target }) {
    if (!mayPredate(target, '10')) return;
    for (const method of file.methods) {
      const block = file.bodyMatches(method, CREATES_TEST) ? bodyOf(method)?.block : undefined;
      for (const node of block ? descendants(block) : []) {
        if (node.kind !== 'new' || node.children.some(({ kind }) => kind === 'item')) continue;
        const type = node.anonymous ?? hierarchy.find(classNamed(node.type, scopeOf(method)), file);
        if (!type || !tests.isTestClass(type) || hierarchy.findMethod(type, '__construct')) continue;
        const at = { start: node.start, end: node.start + 'new'.length };
        // Whoever gets a closure may bind it to another class, as macros do.
        if (isWord(node.type, 'static', 'self') && ancestors(node).some(isClosure))
          yield {
            at,
            kind: KIND,
            severity: 'notice',
            message: `${CHANGE}. Pass any, unless this closure is bound to another class, which was not checked.`,
          };
        else
          yield {
            at,
            kind: KIND,
            message: `${CHANGE}, so this throws an ArgumentCountError. Pass any.`,
            fix: safeFix([file.replace(argumentsOf(node, file.text), '(__FUNCTION__)')]),
          };
      }
    }
  },
};

/** Where the empty parentheses stand, or would. */
function argumentsOf(node: New, text: string): { start: number; end: number } {
  const start =
    node.type?.end ?? node.start + (/^new\s+class/i.exec(text.slice(node.start, node.end))?.[0].length ?? 0);
  return { start, end: start + (/^\s*\(\s*\)/.exec(text.slice(start, node.end))?.[0].length ?? 0) };
}
