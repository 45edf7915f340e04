import type { Document } from '../files/documents.js';
import { filesIn, joinLedgers, type Ledger } from '../fixes/ledger.js';
import { Passes, type PassOptions } from '../fixes/passes.js';
import type { Session } from '../session.js';

const LARGEST_SHARE = 500;
const PARTS_OF_REST = 6;

export interface FinishedShare<Text = Document> {
  ledger: Ledger;
  /** Those with a finding or an edit. */
  documents: Text[];
}

/**
 * Cuts files into shares, ever smaller so that all processes end together. The number of processes plays no part,
 * and so has none in the result.
 */
export function cutIntoShares(paths: readonly string[], leastSize: number): string[][] {
  const shares: string[][] = [];
  for (let start = 0; start < paths.length; ) {
    const size = Math.min(LARGEST_SHARE, Math.max(leastSize, Math.ceil((paths.length - start) / PARTS_OF_REST)));
    shares.push(paths.slice(start, start + size));
    start += size;
  }
  return shares;
}

/** Edits only the share's own files, and then takes them out of the store, so that no share sees another's edits. */
export async function finishShare(session: Session, paths: string[], options: PassOptions): Promise<FinishedShare> {
  const ledger = joinLedgers([]);
  await new Passes(session, ledger, new Set(paths), options).finish(paths);
  return { ledger, documents: session.store.take(filesIn(ledger)) };
}
