import { type FileResult, resultsOf } from '../file-results.js';
import { Passes, type PassOptions } from '../passes.js';
import type { Session } from '../session.js';

const LEAST_CHUNK = 10;
const LARGEST_CHUNK = 200;
const PARTS_OF_REST = 6;

/**
 * Cuts files into chunks, ever smaller so that all workers end together. The number of workers plays no part, and so
 * has none in the result.
 */
export function cutIntoChunks(paths: readonly string[]): string[][] {
  const chunks: string[][] = [];
  for (let start = 0; start < paths.length; ) {
    const size = Math.min(LARGEST_CHUNK, Math.max(LEAST_CHUNK, Math.ceil((paths.length - start) / PARTS_OF_REST)));
    chunks.push(paths.slice(start, start + size));
    start += size;
  }
  return chunks;
}

/** Edits only the chunk's own files, and then forgets them, so that no chunk sees another's edits. */
export async function runChunk(paths: string[], session: Session, options: PassOptions): Promise<FileResult[]> {
  const passes = new Passes(session, { ...options, chunk: new Set(paths) });
  await passes.sweep(paths);
  const results = await resultsOf(passes.states, session);
  session.store.forgetDocuments();
  return results;
}
