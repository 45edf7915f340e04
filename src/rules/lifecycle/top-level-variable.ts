import { basename } from 'node:path';
import type { PhpFile } from '../../php/file.js';
import { hasKeyword, isOperation, type Node } from '../../php/syntax.js';
import { mayPredate } from '../../phpunit/version.js';
import type { Suite } from '../../suite/suite.js';
import { cached } from '../../util/collections.js';
import { Memo } from '../../util/memo.js';
import { type Rule, safeFix } from '../rule.js';

const USE_OF_GLOBAL = /\bglobal\s+(\$[\w\s,$]+);|\$GLOBALS\s*\[\s*['"](\w+)['"]\s*\]/g;

const usedGlobals = new Memo<string, Set<string>>();

export const topLevelVariable: Rule = {
  id: 'top-level-variable',
  summary: 'Keeps the top-level variables of a bootstrap script or test file global, where other code reads them so.',
  severity: 'error',
  fix: 'safe',
  since: '10',
  triggers: /^\$\w+\s*=/m,

  *php(file, { suite, target }) {
    const isLoadedByPhpunit = /bootstrap/i.test(basename(file.path)) || suite.tests.classesIn(file).length > 0;
    if (!mayPredate(target, '10') || !isLoadedByPhpunit) return;
    const statements = file.topLevel.block.children;
    const declared = statements
      .filter((node) => hasKeyword(node, 'global'))
      .flatMap((node) => file.slice(node).match(/\$\w+/g) ?? []);
    const assignments = new Map<string, Node>();
    for (const statement of statements) {
      const [assignment] = hasKeyword(statement, '') ? statement.children : [];
      const variable = isOperation(assignment, '=') ? assignment.children[0] : undefined;
      if (variable?.kind === 'variable' && !declared.includes(variable.name))
        cached(assignments, variable.name, () => statement);
    }
    for (const [name, statement] of assignments) {
      if (name.startsWith('$_') || !globalsUsedAround(file, suite).has(name)) continue;
      const newLine = file.eolAt(statement.start) + file.indentAt(statement.start);
      yield {
        at: statement,
        message: `Other code reads ${name} as a global variable. From PHPUnit 10 the top-level variables of the files that it loads are not global. Declare it with "global ${name};".`,
        fix: safeFix([file.insert(statement.start, `global ${name};${newLine}`)]),
      };
    }
  },
};

function globalsUsedAround(file: PhpFile, suite: Suite): Set<string> {
  const { workspace } = suite.project;
  const root = workspace.rootOf(file.path);
  return usedGlobals.get(suite, root, () => {
    const uses = workspace.phpFilesUnder(root).flatMap((path) => [...workspace.skim(path).matchAll(USE_OF_GLOBAL)]);
    return new Set(uses.flatMap(([, list, key]) => list?.match(/\$\w+/g) ?? `$${key}`));
  });
}
