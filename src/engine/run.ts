import { Documents } from './files/documents.js';
import { Disk } from './files/storage.js';
import { joinLedgers, type Ledger, type Outcome, outcomeOf } from './fixes/ledger.js';
import { Passes, type PassOptions } from './fixes/passes.js';
import type { Session } from './session.js';
import { deal } from './shares/deal.js';
import { indexTogether } from './shares/joint-index.js';
import { unpack } from './shares/messages.js';
import { cutIntoShares, type FinishedShare, finishShare } from './shares/share.js';
import { Worker } from './shares/worker.js';

// A smaller run is over before another process has warmed up.
const LEAST_SHARED_RUN = 400;
const LEAST_SHARE = 10;
// Each has to start and to warm up, which fewer shares would not repay.
const LEAST_SHARES_PER_PROCESS = 6;

/** Takes all files through the passes: a large run share by share, and last the files whose fixes span shares. */
export async function runPasses(session: Session, options: PassOptions): Promise<Outcome> {
  const paths = [...session.files];
  let done = 0;
  const onBatch = (count: number): void => {
    done = Math.min(paths.length, done + count);
    session.options.onProgress?.(done, paths.length);
  };
  const shares = paths.length >= LEAST_SHARED_RUN ? cutIntoShares(paths, LEAST_SHARE) : [];
  const ledger = joinLedgers(shares.length > 0 ? await finishShares(session, shares, { ...options, onBatch }) : []);
  const unfinished = paths.filter((path) => !ledger.left.has(path));
  await new Passes(session, ledger, session.files, { ...options, onBatch }).finish(unfinished);
  return outcomeOf(ledger);
}

async function finishShares(session: Session, shares: string[][], options: PassOptions): Promise<Ledger[]> {
  const finished = new Documents();
  const keep = ({ ledger, documents }: FinishedShare): Ledger => {
    for (const document of documents) finished.put(document);
    finished.makeRoom();
    return ledger;
  };
  const workers = Array.from(
    { length: countProcesses(session, shares, options) - 1 },
    () => new Worker(session, options),
  );
  try {
    if (session.isMigrating && workers.length > 0) await indexTogether(session, workers);
    const ledgers = await deal(shares, workers, {
      kind: 'finish',
      doHere: async (paths) => keep(await finishShare(session, paths, options)),
      receive: (paths, answer) => {
        options.onBatch?.(paths.length);
        return keep(unpack(answer, session));
      },
      release: (worker) => worker.stop(),
    });
    session.store.restore(finished);
    return ledgers;
  } finally {
    for (const worker of workers) worker.stop();
  }
}

/** A worker knows only the disk: neither git's index nor the logs of failing runs. */
function countProcesses({ options, store }: Session, shares: string[][], { evidence }: PassOptions): number {
  const mayShare = store.storage instanceof Disk && !evidence;
  return mayShare ? Math.min(options.jobs ?? 1, Math.floor(shares.length / LEAST_SHARES_PER_PROCESS)) : 1;
}
