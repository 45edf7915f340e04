import type { DependencyGraph } from '../../engine/deps.js';
import { cached, reachable } from '../../util/collections.js';
import { lazily } from '../../util/load.js';
import { type Diagram, toDiagram } from '../graph-diagram.js';
import { escapeMarkup } from '../markup.js';

const dagre = lazily<typeof import('@dagrejs/dagre')>('@dagrejs/dagre');

const CHARACTER_WIDTH = 7.3;
const MAX_BOXES = 200;

/** The parts of the graph that hang together. Each is laid out by itself, which is quick and lets them wrap. */
function components({ boxes, arrows }: Diagram): Diagram[] {
  const neighbours = new Map<string, string[]>();
  for (const { from, to } of arrows) {
    cached(neighbours, from, () => []).push(to);
    cached(neighbours, to, () => []).push(from);
  }
  const parts = new Map<string, Diagram>();
  for (const box of boxes) {
    if (!parts.has(box.key)) {
      const part: Diagram = { boxes: [], arrows: [] };
      for (const key of reachable([box.key], (other) => neighbours.get(other) ?? [])) parts.set(key, part);
    }
    parts.get(box.key)?.boxes.push(box);
  }
  for (const arrow of arrows) parts.get(arrow.to)?.arrows.push(arrow);
  return [...new Set(parts.values())];
}

const shortTitle = (title: string): string => title.slice(title.lastIndexOf('\\') + 1).replace(/^(.{69}).{2,}/s, '$1…');

function draw({ boxes, arrows }: Diagram): string {
  if (boxes.length > MAX_BOXES)
    return `<p>${boxes.length} tests around ${escapeMarkup(boxes[0]?.title ?? '')} are too many to draw: see <code>testshift deps</code>.</p>`;
  const layout = new (dagre().graphlib.Graph)();
  layout.setGraph({ rankdir: 'LR', nodesep: 12, ranksep: 44, marginx: 4, marginy: 4 });
  for (const { key, title, detail } of boxes)
    layout.setNode(key, {
      width: Math.max(shortTitle(title).length, detail.length) * CHARACTER_WIDTH + 20,
      height: detail ? 44 : 30,
    });
  for (const { from, to } of arrows) layout.setEdge(from, to, {});
  dagre().layout(layout);

  const lines = arrows.map(({ from, to, isBroken }) => {
    const points: { x: number; y: number }[] = layout.edge(from, to).points;
    return `<polyline${isBroken ? ' class="broken"' : ''} marker-end="url(#arrow)" points="${points.map(({ x, y }) => `${Math.round(x)},${Math.round(y)}`).join(' ')}"/>`;
  });
  const shapes = boxes.map(({ key, title, detail, isBroken }) => {
    const { x, y, width, height } = layout.node(key);
    const texts = `<text x="10" y="19">${escapeMarkup(shortTitle(title))}</text>${detail && `<text class="detail" x="10" y="35">${detail}</text>`}`;
    return `<g${isBroken ? ' class="broken"' : ''} transform="translate(${Math.round(x - width / 2)},${Math.round(y - height / 2)})"><title>${escapeMarkup(title)}</title><rect width="${Math.round(width)}" height="${height}" rx="6"/>${texts}</g>`;
  });
  const { width, height } = layout.graph();
  const label = escapeMarkup(
    `Dependencies among ${boxes
      .slice(0, 8)
      .map(({ title }) => shortTitle(title))
      .join(', ')}`,
  );
  return `<svg role="img" aria-label="${label}" width="${Math.ceil(width ?? 0)}" height="${Math.ceil(height ?? 0)}">${lines.join('')}${shapes.join('')}</svg>`;
}

export function graphPicture(graph: DependencyGraph): string {
  if (graph.edges.length === 0) return '<p>No test depends on another.</p>';
  const marker =
    '<svg width="0" height="0" aria-hidden="true"><marker id="arrow" viewBox="0 0 8 8" refX="8" refY="4" markerWidth="6" markerHeight="6" orient="auto"><path d="M0 0L8 4L0 8z"/></marker></svg>';
  return `<p class="muted">An arrow leads from a test to those that depend on it. Red and dashed is broken.</p><div class="graph" tabindex="0" role="group" aria-label="Dependency graph">${components(toDiagram(graph)).map(draw).join('')}${marker}</div>`;
}
