import { PhpFile } from '../../php/file.js';
import { classValue } from '../../php/literals.js';
import { removeStatement } from '../../php/member-edits.js';
import { withoutRoot } from '../../php/namespace.js';
import { hasKeyword, type Node, statementOf } from '../../php/syntax.js';
import { hasClass, isKnownClass } from '../../phpunit/model/index.js';
import { oldestOf } from '../../phpunit/version.js';
import { filesMentioning } from '../../suite/mentions.js';
import type { Suite } from '../../suite/suite.js';
import { type Check, completeFix } from '../rule.js';

const ALIAS = /\bclass_alias\b/i;
const ONLY_ASKS = /^(?:[\s!&|()]|\\?(?:class|interface)_exists\s*\([^()]*\))+$/i;

export const classAlias: Check = {
  kinds: {
    'dead-class-alias':
      "class_alias() names a class of PHPUnit's that is gone, or keeps an old name that nothing uses.",
  },
  triggers: ALIAS,

  *php(file, { suite, target, complete }) {
    if (!target.isUpgrading) return;
    for (const call of file.callsMatching(ALIAS)) {
      const statement = statementOf(call);
      const [original = '', alias = ''] = call.args.map(({ value }) =>
        withoutRoot(classValue(value, call.scope) ?? ''),
      );
      if (!statement || call.receiver || !isKnownClass(original)) continue;
      const isGone = ![target.to, oldestOf(target)].some((version) => hasClass(original, version));
      if (!isGone && !(complete && alias.startsWith('PHPUnit_') && isUnused(alias, file, suite))) continue;
      yield {
        at: call.nameRange,
        kind: 'dead-class-alias',
        severity: 'notice',
        message: isGone
          ? `PHPUnit ${target.to} has no ${original}, so this alias is never made, or raises a warning. Remove it.`
          : `Nothing uses ${alias} any more. Remove this alias.`,
        fix: completeFix([removeStatement(file, withGuards(statement, file))]),
      };
    }
  },
};

/** By the project's files, and by what its classes inherit from installed packages. */
function isUnused(name: string, own: PhpFile, { project: { workspace }, hierarchy }: Suite): boolean {
  const paths = workspace.phpFilesUnder(workspace.rootOf(own.path)).filter((path) => path !== own.path);
  const inheritsUse = (path: string): boolean => {
    const file = /test/i.test(path) ? workspace.parsed(path) : undefined;
    const above = file instanceof PhpFile ? file.classes.flatMap((type) => hierarchy.lineage(type).types) : [];
    return above.some((type) => type.file.text.includes(name));
  };
  const isOnlyAliased = own.text.split('\n').every((line) => !line.includes(name) || /class_alias|_exists/.test(line));
  return isOnlyAliased && filesMentioning(name, paths, workspace).length === 0 && !paths.some(inheritsUse);
}

/** The statement, or the outermost `if` that holds nothing else and only asks whether classes exist. */
function withGuards(statement: Node, file: PhpFile): Node {
  const { parent } = statement;
  const branch = parent?.kind === 'block' && parent.children.length === 1 ? parent : statement;
  const guard = branch.parent;
  const [condition, , other] = guard?.children ?? [];
  const isGuard = guard && hasKeyword(guard, 'if') && condition && !other && ONLY_ASKS.test(file.slice(condition));
  return isGuard ? withGuards(guard, file) : statement;
}
