import type { FileResult } from '../file-results.js';
import { Disk, PHP_EXTENSION } from '../files/storage.js';
import type { PassOptions } from '../passes.js';
import type { Session } from '../session.js';
import { runChunk } from './chunks.js';
import { setupFor } from './messages.js';
import { Worker } from './worker.js';

// Each has to start and to warm up, which fewer chunks would not repay.
const LEAST_CHUNKS_PER_WORKER = 6;

/** Gives each chunk to the worker that is free first. What no worker answers is done in this process. */
export async function runChunks(chunks: string[][], session: Session, options: PassOptions): Promise<FileResult[]> {
  const done = new Map<string[], FileResult[]>();
  const waiting = [...chunks];
  const workers = Array.from({ length: countWorkers(chunks, session, options) }, () => new Worker(session));
  const stop = (): void => {
    for (const worker of workers) worker.stop();
  };
  session.options.signal?.addEventListener('abort', stop);
  try {
    // A migration searches the text of the whole project, which is read once for all while the workers start.
    const first =
      workers.length > 0 && session.isMigrating ? chunks.flat().find((path) => PHP_EXTENSION.test(path)) : undefined;
    const setup = setupFor(session, first === undefined ? undefined : session.project.surveyAround(first));
    await Promise.all(
      workers.map(async (worker) => {
        for await (const [chunk, answer] of worker.work(setup, () => waiting.shift())) {
          done.set(chunk, answer.results);
          for (const [path, message] of answer.errors) session.errors.set(path, message);
          session.notes.push(...answer.notes);
          options.onBatch?.(chunk.length);
        }
      }),
    );
  } finally {
    stop();
    session.options.signal?.removeEventListener('abort', stop);
  }
  session.options.signal?.throwIfAborted();
  // The copy shares no string with the chunk's texts, which can then be freed.
  for (const chunk of chunks)
    if (!done.has(chunk)) done.set(chunk, structuredClone(await runChunk(chunk, session, options)));
  return [...done.values()].flat();
}

/** A worker knows only the disk: neither git's index nor the logs of failing runs. */
function countWorkers(chunks: string[][], { options, store }: Session, { evidence }: PassOptions): number {
  const count = Math.min(options.jobs ?? 1, Math.floor(chunks.length / LEAST_CHUNKS_PER_WORKER));
  return count > 1 && store.storage instanceof Disk && !evidence ? count : 0;
}
