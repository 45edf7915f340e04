import { bodyOf } from '../../php/file.js';
import type { Method } from '../../php/outline.js';
import { callOf, isWord } from '../../php/syntax.js';
import { FIXTURE_METHODS } from '../../phpunit/names.js';
import type { Suite } from '../../suite/suite.js';
import type { Rule } from '../rule.js';

export const fixtureParentCall: Rule = {
  id: 'fixture-parent-call',
  summary: "Finds fixture methods that override a project parent's without calling it.",
  severity: 'warning',
  triggers: /function\s+(setUp|tearDown|assertP(re|ost)Conditions)/i,

  *php(file, { suite }) {
    for (const method of file.methods) {
      if (!FIXTURE_METHODS.has(method.name.toLowerCase()) || !method.braces || !suite.tests.isTestClass(method.owner))
        continue;
      const skipped = overriddenWork(method, suite);
      // An empty override is there to switch the parent's work off.
      if (!skipped || /[\\/]vendor[\\/]/.test(skipped.file.path) || bodyOf(method)?.block.children.length === 0)
        continue;
      const callsIt = new RegExp(
        `(parent|${method.owner.parent?.split('\\').at(-1)}|${skipped.owner.name})\\s*::\\s*${method.name}\\s*\\(`,
        'i',
      );
      const code = file
        .scan(method.owner.braces)
        .tokens.map((token) => token.text)
        .join(' ');
      if (!callsIt.test(code))
        yield {
          at: method.nameRange,
          message: `${skipped.owner.name}::${skipped.name}() never runs for these tests, since this override does not call it. Add parent::${method.name}().`,
        };
    }
  },
};

/** The nearest overridden method that does more than call its own parent. */
function overriddenWork(method: Method, suite: Suite): Method | undefined {
  const parent = suite.hierarchy.parentOf(method.owner);
  for (const above of parent ? suite.hierarchy.declarationsOf(parent, method.name) : []) {
    const statements = bodyOf(above)?.block.children ?? [];
    const isRelay = (call: ReturnType<typeof callOf>): boolean =>
      isWord(call?.receiver, 'parent') && call?.key === method.name.toLowerCase();
    if (!statements.map(callOf).every(isRelay)) return above;
    if (statements.length === 0) return undefined;
  }
  return undefined;
}
