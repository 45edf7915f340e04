import { type ChildProcess, fork } from 'node:child_process';
import { on } from 'node:events';
import { createRequire } from 'node:module';
import { causeOf } from '../errors.js';
import type { Session } from '../session.js';
import { type Briefing, briefingFor, type Replies, type Request } from './messages.js';

/**
 * Another process that works for this one. Unlike a thread, it can crash and leave the run standing: it then gives no
 * more answers, and a note says why.
 */
export class Worker {
  private child?: ChildProcess;
  private answers?: AsyncIterator<unknown[]>;

  constructor(
    private readonly session: Session,
    passOptions: Briefing['passOptions'],
  ) {
    try {
      this.child = fork(createRequire(import.meta.url).resolve('./worker.cjs'), {
        // Node would read these certificates first, which takes almost as long as the rest of its start.
        env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined },
        execArgv: [],
        serialization: 'advanced',
        stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
      }).on('error', () => {});
      this.answers = on(this.child, 'message', { close: ['exit'] });
    } catch (error) {
      this.giveUp(error);
    }
    void this.tell(briefingFor(session, passOptions));
  }

  /** Resolves once the message is out. A long one gets no further while this process is busy. */
  async tell(message: Briefing | Request): Promise<void> {
    const { child, answers } = this;
    if (!child?.connected || !answers) return;
    await new Promise((resolve) => child.send(message, resolve)).catch((error) => this.giveUp(error));
  }

  /** Works on what `next` hands out, until that is nothing. */
  async *work<Kind extends keyof Replies>(
    kind: Kind,
    next: () => string[] | undefined,
  ): AsyncGenerator<[string[], Replies[Kind]]> {
    const given: string[][] = [];
    const giveShare = (): void => {
      const paths = this.answers && next();
      if (paths && given.push(paths)) void this.tell({ kind, paths });
    };
    // It has a second share to go on with while its answer gets through.
    giveShare();
    giveShare();
    for (const share of given) {
      const reply = await this.hear();
      if (!reply) return;
      giveShare();
      yield [share, reply as Replies[Kind]];
    }
  }

  stop(): void {
    this.answers = undefined;
    this.child?.kill('SIGKILL');
  }

  /** The answer to the oldest request that has none yet. */
  private async hear(): Promise<unknown> {
    try {
      const answer = await this.answers?.next();
      if (answer?.done) throw new Error(`it ended with ${this.child?.signalCode ?? `code ${this.child?.exitCode}`}`);
      return answer?.value[0];
    } catch (error) {
      this.giveUp(error);
      return undefined;
    }
  }

  private giveUp(error: unknown): void {
    this.session.notes.push(`A worker process failed, and the main one did its part: ${causeOf(error)}.`);
    this.stop();
  }
}
