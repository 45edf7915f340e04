import type { Survey } from '../../suite/project-index.js';
import type { FileResult } from '../file-results.js';
import type { Session } from '../session.js';

/** The first message to a worker. Each later one is a chunk: a list of paths. */
export interface Setup {
  options: Session['options'];
  isMigrating: boolean;
  /** The files of the run, and those of them that the settings exclude. */
  named: readonly string[];
  excluded: ReadonlySet<string>;
  index?: { root: string; survey: Survey };
}

/** A worker answers each chunk, in the order that it was asked. */
export interface Answer {
  results: FileResult[];
  errors: Map<string, string>;
  notes: string[];
}

export function setupFor({ options, cwd, isMigrating, files, paths, store }: Session, index: Setup['index']): Setup {
  const folders = paths.filter((path) => !files.has(path));
  return {
    options: { ...options, cwd, paths: folders, onProgress: undefined, signal: undefined },
    isMigrating,
    named: store.named,
    excluded: new Set(store.named.filter((path) => !files.has(path))),
    index,
  };
}
