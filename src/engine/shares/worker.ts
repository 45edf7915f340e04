import { type ChildProcess, fork } from 'node:child_process';
import { on } from 'node:events';
import { createRequire } from 'node:module';
import { setImmediate } from 'node:timers/promises';
import { History } from '../../text/history.js';
import type { Session } from '../session.js';
import type { Answer, Briefing } from './messages.js';
import type { FinishedShare } from './share.js';

/** Another process that finishes shares. Unlike a thread, it can crash and leave the run standing. */
export class Worker {
  private child?: ChildProcess;

  constructor(
    private readonly session: Session,
    private readonly maxPasses: number | undefined,
  ) {}

  /**
   * Works on what `next` hands out, until that is nothing.
   * @throws if the process cannot start, or ends before its time
   */
  async *finish(next: () => string[] | undefined): AsyncGenerator<[string[], FinishedShare]> {
    const child = fork(createRequire(import.meta.url).resolve('./worker.cjs'), {
      // Node would read these certificates first, which takes almost as long as the rest of its start.
      env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined },
      execArgv: [],
      serialization: 'advanced',
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    });
    this.child = child;
    const given: string[][] = [];
    const giveShare = (): void => {
      const share = next();
      if (share && given.push(share)) child.send(share);
    };
    const messages = on(child, 'message', { close: ['exit'] });
    child.on('error', () => {});
    // While it starts, this process does its first batch. That mostly indexes the project, which is then done for all.
    await setImmediate();
    child.send(this.briefing());
    // It has a second share to go on with while its answer gets through.
    giveShare();
    giveShare();
    for await (const [message] of messages) {
      giveShare();
      yield [given.shift() as string[], this.unpack(message)];
      if (given.length === 0) return this.stop();
    }
    throw new Error(`it ended with ${child.signalCode ?? `code ${child.exitCode}`}`);
  }

  stop(): void {
    this.child?.kill('SIGKILL');
  }

  private briefing(): Briefing {
    const { options, cwd, isMigrating, files, store, project } = this.session;
    const plain = { ...options, cwd, onProgress: undefined, signal: undefined };
    const known = { files, named: store.named, surveys: project.surveys() };
    return { options: plain, isMigrating, maxPasses: this.maxPasses, ...known };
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
