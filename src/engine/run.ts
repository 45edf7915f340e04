import { compareText } from '../text/words.js';
import { reachable } from '../util/collections.js';
import { type FileResult, resultsOf } from './file-results.js';
import { Passes, type PassOptions } from './passes.js';
import type { Session } from './session.js';
import { cutIntoChunks } from './workers/chunks.js';
import { runChunks } from './workers/pool.js';

// A smaller run is over before another process has warmed up.
const LEAST_CHUNKED_RUN = 400;

export const isComplete = ({ isMigrating, files, settings }: Session): boolean =>
  isMigrating && [...files].some((path) => settings.forFile(path).complete);

/** Checks all files of a run and, in a migration, fixes them in memory. */
export async function run(session: Session, passOptions: PassOptions = {}): Promise<FileResult[]> {
  const paths = [...session.files];
  let done = 0;
  const onBatch = (count: number): void => {
    done = Math.min(paths.length, done + count);
    session.options.onProgress?.(done, paths.length);
  };
  const options = { ...passOptions, onBatch };
  // Most fixes of --complete reach far, if only to the support file.
  const isWhole = paths.length < LEAST_CHUNKED_RUN || isComplete(session);
  const results = isWhole
    ? await runWhole(paths, session, options)
    : await redoDeferred(await runChunks(cutIntoChunks(paths), session, options), session, options);
  return results.sort((a, b) => compareText(a.path, b.path));
}

async function runWhole(paths: string[], session: Session, options: PassOptions): Promise<FileResult[]> {
  const passes = new Passes(session, options);
  await passes.sweepUntilStable(paths);
  return resultsOf(passes.states, session);
}

/** Does the files whose fixes span chunks once more from their old text, with all that share a fix with them. */
async function redoDeferred(results: FileResult[], session: Session, options: PassOptions): Promise<FileResult[]> {
  const links = new Map(results.map(({ path, linked }) => [path, linked]));
  const passes = new Passes(session, options);
  let pending = results.filter(({ isDeferred }) => isDeferred).map(({ path }) => path);
  while (pending.length > 0) {
    await passes.sweep(pending.sort());
    pending = reachable(passes.checked, (path) => links.get(path) ?? []).filter((path) => !passes.checked.has(path));
  }
  return [...results.filter(({ path }) => !passes.checked.has(path)), ...(await resultsOf(passes.states, session))];
}
