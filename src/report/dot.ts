import type { DependencyGraph } from '../engine/deps.js';
import { toDiagram } from './graph-diagram.js';
import { printable } from './terminal.js';

const BROKEN = 'color=red, style=dashed';

const escapeLabel = (text: string): string => printable(text).replace(/["\\]/g, '\\$&').replaceAll('&', '&amp;');

export function formatDot(graph: DependencyGraph): string {
  const { boxes, arrows } = toDiagram(graph);
  return [
    'digraph dependencies {',
    '  rankdir=LR;',
    '  node [shape=box];',
    ...boxes.map(
      ({ key, title, detail, isBroken }) =>
        `  ${key} [label="${escapeLabel(title)}${detail && `\\n${detail}`}"${isBroken ? `, ${BROKEN}` : ''}];`,
    ),
    ...arrows.map(
      ({ from, to, label, isBroken }) => `  ${from} -> ${to}${isBroken ? ` [label="${label}", ${BROKEN}]` : ''};`,
    ),
    '}',
    '',
  ].join('\n');
}
