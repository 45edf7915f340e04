import { unwrapBlock } from '../../php/code-edits.js';
import { stringValue } from '../../php/literals.js';
import { descendants, hasKeyword } from '../../php/syntax.js';
import { methodOn } from '../../phpunit/model/index.js';
import { TEST_CASE } from '../../phpunit/names.js';
import { type Check, completeFix } from '../rule.js';

const METHOD_EXISTS = /\bmethod_exists\b/i;

export const idleGuard: Check = {
  kinds: { 'guarded-check-lost': 'A check is only made if PHPUnit has a method that is gone, and so silently stops.' },
  triggers: METHOD_EXISTS,

  *php(file, { suite, target: { from, to } }) {
    for (const question of from ? file.callsMatching(METHOD_EXISTS) : []) {
      const guard = question.parent;
      const [condition, branch, other] = hasKeyword(guard, 'if') ? (guard?.children ?? []) : [];
      const name = stringValue(question.args[1]?.value) ?? '';
      if (!guard || !from || !branch || other || condition !== question || !/^(assert|expect)/i.test(name)) continue;
      const nodes = descendants(branch);
      const makesCheck = nodes.some((node) => node.kind === 'call' && node.key === name.toLowerCase());
      // One that leaves has the other way after it.
      const leaves = nodes.some((node) => hasKeyword(node, 'return', 'continue'));
      if (!makesCheck || leaves || !methodOn(TEST_CASE, name, from) || methodOn(TEST_CASE, name, to)) continue;
      if (!suite.calls.isGuarded(branch, { file })) continue;
      yield {
        at: question.nameRange,
        kind: 'guarded-check-lost',
        message: `PHPUnit ${to} has no ${name}(), so this check is passed over, and a test that it failed would pass. Remove the condition, and migrate again.`,
        fix: guard.parent?.kind === 'block' ? completeFix(unwrapBlock(file, guard, branch)) : undefined,
      };
    }
  },
};
