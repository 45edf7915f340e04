import type { Survey } from '../../suite/project-index.js';
import type { Round } from '../../text/history.js';
import type { Decoded } from '../files/decode.js';
import type { PassOptions } from '../fixes/passes.js';
import type { RunOptions } from '../settings/options.js';
import type { FinishedShare } from './share.js';

/** The first message to a worker. */
export interface Briefing {
  options: RunOptions;
  isMigrating: boolean;
  passOptions: Pick<PassOptions, 'maxPasses' | 'wantsPatches'>;
  files: ReadonlySet<string>;
  named: readonly string[];
}

/** Each later message. The first kind is answered with a `Survey`, the last with an `Answer`. */
export type Request =
  | { kind: 'survey'; paths: string[] }
  | { kind: 'adopt'; root: string; parts: Survey[] }
  | { kind: 'finish'; paths: string[] };

/** A worker answers its shares in the order that they came. */
export interface Answer extends FinishedShare<Decoded & { path: string; rounds: Round[] }> {
  errors: Map<string, string>;
}
