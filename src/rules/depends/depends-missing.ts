import type { Edge } from '../../suite/dependency-graph.js';
import type { Context, Rule } from '../rule.js';
import { forEachTest } from './graph-rule.js';

export const dependsMissing: Rule = {
  id: 'depends-missing',
  summary: 'Finds dependencies that do not exist, are not tests, or are spelt so that PHPUnit never finds them.',
  severity: 'error',
  ...forEachTest(function* (test, context) {
    for (const edge of test.edges) {
      if (edge.fault)
        yield {
          at: edge.at,
          message: `The dependency "${edge.written}" is never found${effect(edge, context)}: ${edge.fault}`,
        };
    }
  }),
};

function effect(edge: Edge, { target: { to } }: Context): string {
  if (!('isSilent' in edge)) return '';
  if (edge.isSilent || to.below('7.5')) return ', so this test is always skipped';
  return `, so this test ends with ${to.atLeast('10') ? 'an error' : 'a warning'} and never runs`;
}
