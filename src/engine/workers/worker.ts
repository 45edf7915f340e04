import { type ChildProcess, fork } from 'node:child_process';
import { on } from 'node:events';
import { causeOf } from '../errors.js';
import type { Session } from '../session.js';
import type { Answer, Setup } from './messages.js';
import { WORKER_ARGUMENT, workerProgram } from './program.js';

/** Sets V8 up for a short run with a worker on each core. Changing flags in a running process is not safe. */
const V8_FLAGS = [
  // A run is over before inlining has earned back the time that it takes to compile.
  '--no-turbo-inlining',
  // No core is free to help the collector, which would wait for it.
  '--no-parallel-scavenge',
  // Nor to optimize code that is only warm. Later Nodes lack the flag.
  ...(process.versions.node.startsWith('20.') ? ['--interrupt-budget=1000000'] : []),
];

/**
 * Another process that works for this one. Unlike a thread, it can crash and leave the run standing: it then gives no
 * more answers, and a note says why.
 */
export class Worker {
  private child?: ChildProcess;
  private answers?: AsyncIterator<unknown[]>;

  constructor(private readonly session: Session) {
    try {
      this.child = fork(workerProgram(), [WORKER_ARGUMENT], {
        // Node would read these certificates first, which takes almost as long as the rest of its start.
        env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined },
        execArgv: V8_FLAGS,
        serialization: 'advanced',
        stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
      }).on('error', () => {});
      this.answers = on(this.child, 'message', { close: ['exit'] });
    } catch (error) {
      this.giveUp(error);
    }
  }

  /** Works on the chunks that `next` hands out, until there is none. */
  async *work(setup: Setup, next: () => string[] | undefined): AsyncGenerator<[string[], Answer]> {
    const given: string[][] = [];
    const giveChunk = (): void => {
      const chunk = this.answers && next();
      if (chunk && given.push(chunk)) this.send(chunk);
    };
    this.send(setup);
    // It has a second chunk to go on with while its answer gets through.
    giveChunk();
    giveChunk();
    for (const chunk of given) {
      const answer = await this.receive();
      if (!answer) return;
      giveChunk();
      yield [chunk, answer];
    }
  }

  stop(): void {
    this.answers = undefined;
    this.child?.kill('SIGKILL');
  }

  private send(message: Setup | string[]): void {
    try {
      // A worker that cannot be reached has ended, which `receive` reports.
      if (this.answers) this.child?.send(message, () => {});
    } catch (error) {
      this.giveUp(error);
    }
  }

  private async receive(): Promise<Answer | undefined> {
    try {
      const answer = await this.answers?.next();
      if (answer?.done) throw new Error(`it ended with ${this.child?.signalCode ?? `code ${this.child?.exitCode}`}`);
      return answer?.value[0] as Answer | undefined;
    } catch (error) {
      this.giveUp(error);
      return undefined;
    }
  }

  private giveUp(error: unknown): void {
    const note = `A worker process failed, and the main one did its part: ${causeOf(error)}.`;
    if (!this.session.notes.includes(note)) this.session.notes.push(note);
    this.stop();
  }
}
