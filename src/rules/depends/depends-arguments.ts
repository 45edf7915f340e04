import { attributesNamed } from '../../suite/metadata.js';
import type { PhpTestNode } from '../../suite/php-dependencies.js';
import type { Suite } from '../../suite/suite.js';
import { counted } from '../../text/words.js';
import type { Rule } from '../rule.js';
import { dataSetSizes, valueEdges } from './supplied-values.js';

export const dependsArguments: Rule = {
  id: 'depends-arguments',
  summary: 'Finds tests with more required parameters than data sets and dependencies supply.',
  severity: 'error',
  triggers: /function\s+test\w*\s*\(\s*[^\s)]|@test\b|Attributes\\(Test\b|\{)|\\Test\]/,

  *php(file, { suite }) {
    for (const test of suite.dependencies.nodesIn(file, (method) => method.parameters.length > 0)) {
      const required =
        test.method.parameters.findLastIndex((parameter) => !parameter.defaultValue && !parameter.isVariadic) + 1;
      const fromDependencies = required > 0 ? valueEdges(test).length : 0;
      if (required <= fromDependencies || mayGetOtherArguments(test, suite)) continue;
      const fewest = dataSetSizes(test, suite).known.reduce((least, size) => Math.min(least, size), required);
      if (fewest + fromDependencies >= required) continue;
      yield {
        at: test.method.nameRange,
        message: `${test.method.name}() requires ${counted(required, 'argument')} but gets ${fewest + fromDependencies} (${fewest} from a data set, ${fromDependencies} from dependencies), so it errors. Supply the rest, or drop the parameters.`,
      };
    }
  },
};

/** A framework or base class can inject arguments, and an attribute may hold what is no literal. */
function mayGetOtherArguments({ runner, method, edges }: PhpTestNode, suite: Suite): boolean {
  const hooksIn = ['runTest', 'runBare', 'run', '__construct', 'setDependencyInput'].some((name) =>
    suite.hierarchy.findMethod(runner, name),
  );
  // Such a test may never be called, as when --complete has kept one with a lost dependency skipped.
  if (attributesNamed(method, /^RequiresMethod$/i).length > 0) return true;
  const hasUnread =
    attributesNamed(method, /^Depends/i).length > edges.length ||
    method.attributes.length > attributesNamed(method).length;
  return hooksIn || hasUnread || !suite.hierarchy.isInReach(runner);
}
