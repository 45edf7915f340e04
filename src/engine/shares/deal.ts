import type { Replies } from './messages.js';
import type { Worker } from './worker.js';

interface Job<Kind extends keyof Replies, Result> {
  kind: Kind;
  /** Has to let the messages of other processes through. */
  doHere(paths: string[]): Promise<Result>;
  receive(paths: string[], reply: Replies[Kind]): Result;
  /** Called when nothing is left for this worker. */
  release?(worker: Worker): void;
}

/** Gives each share to the process that is free first, and the results in the order of the shares. */
export async function deal<Kind extends keyof Replies, Result>(
  shares: string[][],
  workers: Worker[],
  job: Job<Kind, Result>,
): Promise<Result[]> {
  const done = new Map<string[], Result>();
  const waiting = [...shares];
  const next = (): string[] | undefined => waiting.shift();
  const workHere = async (): Promise<void> => {
    for (let share = next(); share; share = next()) done.set(share, await job.doHere(share));
  };
  const workThere = async (worker: Worker): Promise<void> => {
    for await (const [share, reply] of worker.work(job.kind, next)) done.set(share, job.receive(share, reply));
    job.release?.(worker);
  };

  await Promise.all([...workers.map(workThere), workHere()]);
  // What a worker took and never answered.
  waiting.push(...shares.filter((share) => !done.has(share)));
  await workHere();
  return shares.map((share) => done.get(share) as Result);
}
