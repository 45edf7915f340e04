import type { Document } from './document.js';

// A tree that is kept longer gets moved by V8, which costs more than parsing the few that are needed again.
const MAX_IDLE_BATCHES = 4;

/** Decides how long a document keeps its syntax tree, which takes far more memory than its text. */
export class TreeCache {
  /** The batch that last asked for each tree. */
  private readonly lastUses = new Map<Document, number>();
  private batch = 0;

  use(document: Document): void {
    this.lastUses.set(document, this.batch);
  }

  /** The batch's own trees go at once. Those of its relatives may be needed again. */
  endBatch(finished: ReadonlySet<string>): void {
    for (const [document, lastUse] of this.lastUses) {
      if (this.batch - lastUse < MAX_IDLE_BATCHES && !finished.has(document.path)) continue;
      document.parsed = undefined;
      this.lastUses.delete(document);
    }
    this.batch++;
  }
}
