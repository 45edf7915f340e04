import { ancestors, hasKeyword } from '../../php/syntax.js';
import { hasDataSets, inlineSetSizes } from '../../suite/metadata.js';
import type { PhpEdge, PhpTestNode } from '../../suite/php-dependencies.js';
import type { Suite } from '../../suite/suite.js';
import { flatMapped, isDefined } from '../../util/collections.js';

/** The dependencies that pass an argument: one on a whole class passes none. */
export const valueEdges = (test: PhpTestNode): PhpEdge[] =>
  test.edges.filter((edge) => edge.dependency.member !== 'class');

/** How many values each of a test's data sets has. A test without any counts as having one empty set. */
export function dataSetSizes({ method, runner }: PhpTestNode, suite: Suite): { known: number[]; isComplete: boolean } {
  if (!hasDataSets(method)) return { known: [0], isComplete: true };
  const provided = suite.providers.of(method, runner).map((provider) => suite.providers.dataSets(provider));
  const all = flatMapped(provided, ({ sets }) => sets.map(({ values }) => values));
  // A set under a condition may be a stand-in for a machine where the test is skipped anyway.
  const certain = all.filter((values) => !ancestors(values).some((node) => hasKeyword(node, 'if')));
  if (provided.length > 0)
    return {
      known: certain.map(({ items }) => items.length),
      isComplete: certain.length === all.length && provided.every((data) => data.isComplete),
    };
  const inline = inlineSetSizes(method);
  return { known: inline.filter(isDefined), isComplete: inline.length > 0 && inline.every(isDefined) };
}
