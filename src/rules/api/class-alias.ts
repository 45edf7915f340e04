import type { PhpFile } from '../../php/file.js';
import { classValue } from '../../php/literals.js';
import { removeStatement } from '../../php/member-edits.js';
import { withoutRoot } from '../../php/namespace.js';
import { hasKeyword, type Node, statementOf } from '../../php/syntax.js';
import { hasClass, isKnownClass } from '../../phpunit/model/index.js';
import { oldestOf } from '../../phpunit/version.js';
import { type Check, completeFix } from '../rule.js';

const ALIAS = /\bclass_alias\b/i;
const ONLY_ASKS = /^(?:[\s!&|()]|\\?(?:class|interface)_exists\s*\([^()]*\))+$/i;

export const classAlias: Check = {
  kinds: { 'dead-class-alias': "class_alias() names a class of PHPUnit's that is gone." },
  triggers: ALIAS,

  *php(file, { target }) {
    if (!target.isUpgrading) return;
    for (const call of file.callsMatching(ALIAS)) {
      const statement = statementOf(call);
      const original = withoutRoot(classValue(call.args[0]?.value, call.scope) ?? '');
      if (!statement || call.receiver || !isKnownClass(original)) continue;
      if ([target.to, oldestOf(target)].some((version) => hasClass(original, version))) continue;
      yield {
        at: call.nameRange,
        kind: 'dead-class-alias',
        severity: 'notice',
        message: `PHPUnit ${target.to} has no ${original}, so this alias is never made, or raises a warning. Remove it.`,
        fix: completeFix([removeStatement(file, withGuards(statement, file))]),
      };
    }
  },
};

/** The statement, or the outermost `if` that holds nothing else and only asks whether classes exist. */
function withGuards(statement: Node, file: PhpFile): Node {
  const { parent } = statement;
  const branch = parent?.kind === 'block' && parent.children.length === 1 ? parent : statement;
  const guard = branch.parent;
  const [condition, , other] = guard?.children ?? [];
  const isGuard = guard && hasKeyword(guard, 'if') && condition && !other && ONLY_ASKS.test(file.slice(condition));
  return isGuard ? withGuards(guard, file) : statement;
}
