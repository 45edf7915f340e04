import type { DependencyGraph } from '../engine/deps.js';
import { toDiagram } from './graph-diagram.js';
import { printable } from './terminal.js';

const escapeLabel = (text: string): string =>
  printable(text).replace(/["#&<>`%;*$]/g, (char) => `#${char.charCodeAt(0)};`);

export function formatMermaid(graph: DependencyGraph): string {
  const { boxes, arrows } = toDiagram(graph);
  return [
    'flowchart LR',
    ...boxes.map(
      ({ key, title, detail, isBroken }) =>
        `  ${key}["${escapeLabel(title)}${detail && `<br>${detail}`}"]${isBroken ? ':::broken' : ''}`,
    ),
    ...arrows.map(({ from, to, label, isBroken }) => `  ${from} ${isBroken ? `-.->|${label}|` : '-->'} ${to}`),
    '  classDef broken stroke:#d1242f,stroke-dasharray:4',
    '',
  ].join('\n');
}
