import type { TestNode } from '../../suite/dependency-graph.js';
import { jsNodesIn } from '../../suite/js-dependencies.js';
import type { Context, Diagnostic, Rule } from '../rule.js';

export const DEPENDS = /@depends|Depends/;

/** A check of each test in the dependency graph, for both languages. */
export function forEachTest(
  check: (test: TestNode, context: Context) => Iterable<Diagnostic>,
): Pick<Rule, 'triggers' | 'php' | 'js'> {
  return {
    triggers: DEPENDS,
    php: (file, context) => context.suite.dependencies.nodesIn(file).flatMap((test) => [...check(test, context)]),
    js: (file, context) => jsNodesIn(file).flatMap((test) => [...check(test, context)]),
  };
}
