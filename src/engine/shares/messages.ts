import type { Survey } from '../../suite/project-index.js';
import { History, type Round } from '../../text/history.js';
import type { Decoded } from '../files/decode.js';
import type { PassOptions } from '../fixes/passes.js';
import type { Session } from '../session.js';
import type { RunOptions } from '../settings/options.js';
import type { FinishedShare } from './share.js';

/** The first message to a worker. */
export interface Briefing {
  options: RunOptions;
  isMigrating: boolean;
  passOptions: Pick<PassOptions, 'maxPasses' | 'wantsPatches'>;
  /** The files of the run, and those of them that the settings exclude. */
  named: readonly string[];
  excluded: ReadonlySet<string>;
}

/** The kinds of work on a share, each with its answer. A worker answers in the order that it was asked. */
export interface Replies {
  survey: Survey['indexes'];
  finish: Answer;
}

/** Each later message. */
export type Request = { kind: keyof Replies; paths: string[] } | { kind: 'adopt'; root: string; parts: Survey[] };

interface Answer extends FinishedShare<Decoded & { path: string; rounds: Round[] }> {
  errors: Map<string, string>;
}

/** Kept short, since a worker can only start once all of it is through. */
export function briefingFor(session: Session, { maxPasses, wantsPatches }: Briefing['passOptions']): Briefing {
  const { options, cwd, isMigrating, files, paths, store } = session;
  const folders = paths.filter((path) => !files.has(path));
  return {
    options: { ...options, cwd, paths: folders, onProgress: undefined, signal: undefined },
    isMigrating,
    passOptions: { maxPasses, wantsPatches },
    named: store.named,
    excluded: new Set(store.named.filter((path) => !files.has(path))),
  };
}

export const pack = ({ ledger, documents }: FinishedShare, { errors }: Session): Answer => ({
  ledger,
  documents: documents.map(({ path, encoding, history }) => ({
    path,
    encoding,
    text: history.original,
    rounds: history.rounds,
  })),
  errors,
});

export function unpack({ ledger, documents, errors }: Answer, session: Session): FinishedShare {
  for (const [path, message] of errors) session.errors.set(path, message);
  return {
    ledger,
    documents: documents.map(({ path, encoding, text, rounds }) => ({
      path,
      encoding,
      history: History.of(text, rounds),
    })),
  };
}
