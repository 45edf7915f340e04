import { type ChildProcess, fork } from 'node:child_process';
import { on } from 'node:events';
import { createRequire } from 'node:module';
import type { Survey } from '../../suite/project-index.js';
import { History } from '../../text/history.js';
import { causeOf } from '../errors.js';
import type { Session } from '../session.js';
import type { Answer, Briefing, Request } from './messages.js';
import type { FinishedShare } from './share.js';

/**
 * Another process that works for this one. Unlike a thread, it can crash and leave the run standing: it then gives no
 * more answers, and a note says why.
 */
export class Worker {
  private child?: ChildProcess;
  private answers?: AsyncIterator<unknown[]>;

  constructor(
    private readonly session: Session,
    { maxPasses, wantsPatches }: Briefing['passOptions'],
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
    const { options, cwd, isMigrating, files, store } = session;
    const plain = { ...options, cwd, onProgress: undefined, signal: undefined };
    void this.tell({
      options: plain,
      isMigrating,
      passOptions: { maxPasses, wantsPatches },
      files,
      named: store.named,
    });
  }

  /** Resolves once the message is out. A long one gets no further while this process is busy. */
  async tell(message: Briefing | Request): Promise<void> {
    const { child, answers } = this;
    if (!child?.connected || !answers) return;
    await new Promise((resolve) => child.send(message, resolve)).catch((error) => this.giveUp(error));
  }

  /** The answer to the oldest request that has none yet. */
  async hear<Reply extends Survey | Answer>(): Promise<Reply | undefined> {
    try {
      const answer = await this.answers?.next();
      if (answer?.done) throw new Error(`it ended with ${this.child?.signalCode ?? `code ${this.child?.exitCode}`}`);
      return answer?.value[0] as Reply | undefined;
    } catch (error) {
      this.giveUp(error);
      return undefined;
    }
  }

  /** Works on what `next` hands out, until that is nothing. */
  async *finish(next: () => string[] | undefined): AsyncGenerator<[string[], FinishedShare]> {
    const given: string[][] = [];
    const giveShare = (): void => {
      const paths = next();
      if (paths && given.push(paths)) void this.tell({ kind: 'finish', paths });
    };
    // It has a second share to go on with while its answer gets through.
    giveShare();
    giveShare();
    for (const share of given) {
      const answer = await this.hear<Answer>();
      if (!answer) break;
      giveShare();
      yield [share, this.unpack(answer)];
    }
    this.stop();
  }

  stop(): void {
    this.answers = undefined;
    this.child?.kill('SIGKILL');
  }

  private giveUp(error: unknown): void {
    this.session.notes.push(`A worker process failed, and the main one did its part: ${causeOf(error)}.`);
    this.stop();
  }

  private unpack({ ledger, documents, errors }: Answer): FinishedShare {
    for (const [path, message] of errors) this.session.errors.set(path, message);
    return {
      ledger,
      documents: documents.map(({ path, encoding, text, rounds }) => ({
        path,
        encoding,
        history: History.of(text, rounds),
      })),
    };
  }
}
