import { bodyOf, callsIn } from '../../php/file.js';
import type { Method } from '../../php/outline.js';
import { type Call, callOf, isOnSelf, isWord } from '../../php/syntax.js';
import { FIXTURE_METHODS } from '../../phpunit/names.js';
import type { Suite } from '../../suite/suite.js';
import { isInPackage } from '../../util/paths.js';
import type { Rule } from '../rule.js';
import { propertiesSet } from './state.js';

const FIXTURE_NAME = /setUp|tearDown|assertP(re|ost)Conditions/i;

export const fixtureParentCall: Rule = {
  id: 'fixture-parent-call',
  summary: "Finds fixture methods that override a project parent's without calling it.",
  severity: 'warning',
  effect: 'unrelated',
  triggers: /function\s+(setUp|tearDown|assertP(re|ost)Conditions)/i,

  *php(file, { suite }) {
    for (const method of file.methods) {
      if (!FIXTURE_METHODS.has(method.key) || !method.braces || !suite.tests.isTestClass(method.owner)) continue;
      const skipped = overriddenWork(method, suite);
      // An empty override is there to switch the parent's work off.
      if (!skipped || isInPackage(skipped.file.path) || bodyOf(method)?.block.children.length === 0) continue;
      if (replacesState(method, skipped)) continue;
      const callsIt = method.owner.methods
        .flatMap((caller) => callsIn(caller, FIXTURE_NAME))
        .some((call) => call.isStatic && call.key === method.key && !isWord(call.receiver, 'self', 'static'));
      if (!callsIt)
        yield {
          at: method.nameRange,
          message: `${skipped.owner.name}::${skipped.name}() never runs for these tests, since this override does not call it. Add parent::${method.name}().`,
        };
    }
  },
};

/** An override that sets every property that its parent sets does the same job in another way. */
function replacesState(method: Method, overridden: Method): boolean {
  const [own, theirs] = [propertiesSet(method), propertiesSet(overridden)];
  return theirs.length > 0 && theirs.every((name) => own.includes(name));
}

/** The nearest overridden method that does more than call its own parent, or a hook that is empty. */
function overriddenWork(method: Method, suite: Suite): Method | undefined {
  const parent = suite.hierarchy.parentOf(method.owner);
  for (const above of parent ? suite.hierarchy.declarationsOf(parent, method.name) : []) {
    const statements = bodyOf(above)?.block.children ?? [];
    const isRelay = (call: Call | undefined): boolean => isWord(call?.receiver, 'parent') && call?.key === method.key;
    const callsEmptyHook = (call: Call | undefined): boolean => {
      const hook = call && isOnSelf(call) ? suite.hierarchy.findMethod(method.owner, call.key) : undefined;
      return hook !== undefined && bodyOf(hook)?.block.children.length === 0;
    };
    if (!statements.map(callOf).every((call) => isRelay(call) || callsEmptyHook(call))) return above;
    if (!statements.map(callOf).some(isRelay)) return undefined;
  }
  return undefined;
}
