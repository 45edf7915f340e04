import type { DependencyGraph } from '../engine/deps.js';
import { describeSkips } from './graph-text.js';

export interface Diagram {
  boxes: { key: string; title: string; detail: string; isBroken: boolean }[];
  /** From producer to consumer. `label` is empty for a sound edge. */
  arrows: { from: string; to: string; label: string; isBroken: boolean }[];
}

/** The graph as boxes and arrows. Keys are made up, so that no user's text has to be an identifier. */
export function toDiagram({ tests, edges }: DependencyGraph): Diagram {
  const keys = new Map(tests.map((test, index) => [test.id, `t${index}`]));
  const boxes = tests.map((test, index) => ({
    key: `t${index}`,
    title: test.id,
    detail: describeSkips(test),
    isBroken: false,
  }));
  const arrows = edges.map(({ from, to, status, broken }, index) => {
    const isFound = status === 'ok' || status === 'cycle';
    if (!isFound)
      boxes.push({
        key: `m${index}`,
        title: to || '(nothing)',
        detail: broken ? 'missing' : 'out of reach',
        isBroken: broken,
      });
    return {
      from: (isFound && keys.get(to)) || `m${index}`,
      to: keys.get(from) ?? '',
      label: broken ? status : '',
      isBroken: broken,
    };
  });
  return { boxes, arrows };
}
