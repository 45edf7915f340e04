import type { Rule } from '../rule.js';
import { forEachTest } from './graph-rule.js';

const MAX_SHOWN = 12;

export const dependsCycle: Rule = {
  id: 'depends-cycle',
  summary: 'Finds tests that wait for each other.',
  severity: 'error',
  ...forEachTest(function* (test, { suite }) {
    const cycle = test.edges.length > 0 ? suite.cycles.through(test) : undefined;
    if (!cycle) return;
    const owner = test.id.slice(0, test.id.lastIndexOf('::') + 2);
    const names = cycle
      .slice(0, MAX_SHOWN + 1)
      .map(({ id }) => (owner.length > 1 && id.startsWith(owner) ? id.slice(owner.length) : id));
    const shown = names.length > MAX_SHOWN ? [...names.slice(0, MAX_SHOWN - 1), '…', names[0]] : names;
    const at = test.edges.find((edge) => edge.producers.some((producer) => producer === cycle[1]))?.at ?? test.at;
    yield {
      at,
      message: `Dependency cycle: ${shown.join(' → ')}. None can go first${'runner' in test ? ', so PHPUnit skips them all' : ''}. Remove one dependency.`,
    };
  }),
};
