import type { DependencyGraph, GraphEdge, GraphTest } from '../engine/deps.js';
import { counted } from '../text/words.js';
import { groupBy } from '../util/collections.js';
import { type Paint, printable } from './terminal.js';

const MAX_INDENT = 120;

export const describeSkips = ({ skips }: GraphTest): string =>
  skips > 0 ? `its failure skips ${counted(skips, 'test')}` : '';

/** Each producer, with the tests that depend on it below it. A test is unfolded once. */
export function formatGraphText({ tests, edges }: DependencyGraph, paint: Paint): string {
  const byId = new Map(tests.map((test) => [test.id, test]));
  const found = edges.filter(({ status }) => status === 'ok' || status === 'cycle');
  const below = groupBy(found, (edge) => edge.to);
  const consumers = new Set(edges.map((edge) => edge.from));
  const unfolded = new Set<string>();
  const lines: string[] = [];

  const unfold = (heading: string, first: GraphEdge[]): void => {
    lines.push(heading);
    const branches = (list: GraphEdge[], indent: string) =>
      list.map((edge, index) => ({ edge, indent, isLast: index === list.length - 1 })).reverse();
    const pending = branches(first, '');
    for (let next = pending.pop(); next; next = pending.pop()) {
      const { edge, indent, isLast } = next;
      const isRepeat = unfolded.has(edge.from);
      unfolded.add(edge.from);
      const mark = edge.status === 'cycle' ? paint('red', ' ✗ cycle') : '';
      lines.push(
        `${indent}${isLast ? '└─' : '├─'} ${isRepeat ? printable(edge.from) + paint('dim', ' (see above)') : label(edge.from)}${mark}`,
      );
      if (!isRepeat)
        pending.push(...branches(below.get(edge.from) ?? [], (indent + (isLast ? '   ' : '│  ')).slice(0, MAX_INDENT)));
    }
    lines.push('');
  };
  const label = (id: string): string => {
    const test = byId.get(id);
    return printable(id) + (test?.skips ? paint('yellow', ` (${describeSkips(test)})`) : '');
  };
  const unfoldTest = ({ id }: GraphTest): void => {
    if (unfolded.has(id)) return;
    unfolded.add(id);
    unfold(label(id), below.get(id) ?? []);
  };

  for (const test of tests) if (!consumers.has(test.id)) unfoldTest(test);
  for (const edge of edges.filter(({ status }) => status === 'missing' || status === 'unknown')) {
    unfold(
      edge.broken
        ? paint('red', printable(`✗ ${edge.to} is missing: ${edge.reason}`))
        : printable(`? ${edge.to} is out of reach`),
      [edge],
    );
  }
  for (const test of tests) if (below.has(test.id)) unfoldTest(test);
  return lines.length > 0 ? lines.join('\n') : 'No test depends on another.\n';
}
