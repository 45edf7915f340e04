import { bodyOf } from '../../php/file.js';
import type { Method } from '../../php/outline.js';
import { callOf, isYield, ownNodes, returnedValues } from '../../php/syntax.js';
import { hasDataSets } from '../../suite/metadata.js';
import type { Suite } from '../../suite/suite.js';
import { annotatedExpectation, isExpectation } from '../exceptions/expectations.js';
import type { Rule } from '../rule.js';
import { DEPENDS } from './graph-rule.js';
import { dataSetSizes, valueEdges } from './supplied-values.js';

export const dependsNoValue: Rule = {
  id: 'depends-no-value',
  summary: 'Finds tests that take a value from a producer that has none to give.',
  severity: 'error',
  triggers: DEPENDS,

  *php(file, { suite, target }) {
    for (const test of suite.dependencies.nodesIn(file)) {
      const edges = valueEdges(test);
      const sizes = edges.length > 0 ? dataSetSizes(test, suite) : undefined;
      if (!sizes?.isComplete || new Set(sizes.known).size !== 1) continue;
      for (const [index, edge] of edges.entries()) {
        const producer = edge.producers[0]?.method;
        const parameter = test.method.parameters[(sizes.known[0] ?? 0) + index];
        const why = producer && whyNoValue(producer, suite);
        const cutsOff = /^(void|never)$/i.test(producer?.returnType?.text ?? '') && target.to.atLeast('11.5.26');
        const starved = cutsOff
          ? test.method.parameters.slice((sizes.known[0] ?? 0) + index).find((later) => !later.isVariadic)
          : undefined;
        if (starved)
          yield {
            at: edge.at,
            message: `${edge.written} is declared ${producer?.returnType?.text}, so from PHPUnit 11.5.26 neither it nor a later dependency passes a value, and ${starved.name} gets none. Return a value from it, or list it last and drop its parameter.`,
          };
        else if (why && parameter && isUsed(parameter.name, test.method, edges.length - index)) {
          yield {
            at: edge.at,
            message: `${parameter.name} is always null, since ${edge.written} ${why}. Return the value from a test of its own, or drop the parameter.`,
          };
        }
      }
    }
  },
};

/** An unused parameter before others only holds their place. */
const isUsed = (name: string, method: Method, edgesLeft: number): boolean =>
  edgesLeft === 1 || method.file.bodyMatches(method, new RegExp(`\\${name}\\b`));

function whyNoValue(producer: Method, suite: Suite): string | undefined {
  const body = bodyOf(producer);
  if (hasDataSets(producer)) return 'has a data provider, and such a test passes no value on';
  if (!body || body.unparsed > 0) return undefined;
  const expects =
    annotatedExpectation(producer, suite) ??
    body.block.children.map(callOf).find((call) => call && isExpectation(call) && call.key.startsWith('expect'));
  if (expects) return 'expects an exception, and so never returns';
  return returnedValues(body.block).length === 0 && !ownNodes(body.block).some(isYield) ? 'returns nothing' : undefined;
}
