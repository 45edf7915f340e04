import type { ParsedFile } from '../text/parsed-file.js';
import type { Range } from '../text/source-text.js';
import { cached, reachable } from '../util/collections.js';

/** One `@depends` of a test, in any language. */
export interface Edge {
  /** The target as the test spells it. */
  written: string;
  /** In the test's file. */
  at: Range;
  /** Several for a whole class. None if the edge is broken, or leads out of reach. */
  producers: TestNode[];
  /** Why the target is never found, and what may have been meant. */
  fault?: string;
}

export interface TestNode {
  id: string;
  file: ParsedFile;
  at: Range;
  readonly edges: readonly Edge[];
}

export const producersOf = (node: TestNode): TestNode[] => node.edges.flatMap((edge) => edge.producers);

/** Finds the tests that wait for themselves. */
export class Cycles {
  private readonly producers = new Map<TestNode, TestNode[]>();

  /** Tests from which no cycle can be reached. */
  private readonly grounded = new Set<TestNode>();

  /** Cycles without a branch, which are the same from each of their tests. */
  private readonly rings = new Map<TestNode, TestNode[]>();

  /** The shortest way from a test back to itself, with the test at both ends. */
  through(start: TestNode): TestNode[] | undefined {
    const ring = this.rings.get(start);
    if (ring) return [...ring.slice(ring.indexOf(start)), ...ring.slice(0, ring.indexOf(start) + 1)];
    this.ground(start);
    const cameFrom = new Map<TestNode, TestNode>();
    reachable([start], (node) => {
      const unseen = cameFrom.has(start)
        ? []
        : this.producersOf(node).filter((next) => !this.grounded.has(next) && !cameFrom.has(next));
      for (const next of unseen) cameFrom.set(next, node);
      return unseen;
    });
    if (!cameFrom.has(start)) return undefined;
    const path = [start];
    for (let node = cameFrom.get(start); node && node !== start; node = cameFrom.get(node)) path.push(node);
    const cycle = [...path, start].reverse();
    if (path.every((node) => this.producersOf(node).length === 1)) {
      const members = cycle.slice(1);
      for (const node of members) this.rings.set(node, members);
    }
    return cycle;
  }

  private producersOf(node: TestNode): TestNode[] {
    return cached(this.producers, node, producersOf);
  }

  /** Walks depth first with a stack of its own, since a chain can be thousands long. */
  private ground(start: TestNode): void {
    const entered = new Set<TestNode>();
    const stack = [start];
    for (let node = stack.at(-1); node; node = stack.at(-1)) {
      if (entered.has(node) || this.grounded.has(node)) {
        stack.pop();
        if (this.producersOf(node).every((next) => this.grounded.has(next))) this.grounded.add(node);
      } else {
        entered.add(node);
        stack.push(...this.producersOf(node).filter((next) => !entered.has(next)));
      }
    }
  }
}
