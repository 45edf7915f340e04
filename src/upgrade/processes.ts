import { type ChildProcess, spawn } from 'node:child_process';
import { closeSync, existsSync, fstatSync, openSync, readSync, rmSync } from 'node:fs';
import { constants } from 'node:os';
import { delimiter, resolve } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { causeOf } from '../engine/errors.js';
import { partsOf, quoteCommand } from './command-line.js';
import { Obstacle } from './result.js';

const GRACE_MS = 2000;
const MAX_OUTPUT = 64 * 1024;
const IS_WINDOWS = process.platform === 'win32';

export interface Exit {
  /** As a shell gives it: 128 and the signal's number, if one ended it. */
  code: number;
  timedOut: boolean;
  /** The end of what it printed, without colours. */
  output: string;
}

export interface Limits {
  /** In seconds. */
  timeout?: number;
  env?: Record<string, string>;
}

export const lastLines = (output: string, count = 12): string[] =>
  output
    .split(/\r?\n|\r/)
    .filter((line) => line.trim() !== '')
    .slice(-count)
    .map((line) => line.slice(0, 300));

/** Starts commands in the project, without a shell, and sees to it that they end. */
export class Processes {
  readonly commands: string[] = [];

  constructor(
    readonly cwd: string,
    readonly signal?: AbortSignal,
  ) {}

  /** @throws Obstacle if the command's program is not there */
  checkProgram(words: readonly string[], advice: string): void {
    const { program, env } = partsOf(words);
    const folders = /[\\/]/.test(program) ? [''] : (env.PATH ?? process.env.PATH ?? '').split(delimiter);
    const names = IS_WINDOWS ? [program, `${program}.exe`] : [program];
    if (!folders.some((folder) => names.some((name) => existsSync(resolve(this.cwd, folder, name)))))
      throw new Obstacle(`${program} was not found. ${advice}`);
  }

  /** The output goes to a file, since a pipe stays open for as long as a server that a test started. */
  async run(words: readonly string[], outputFile: string, { timeout, env }: Limits = {}): Promise<Exit> {
    this.signal?.throwIfAborted();
    this.commands.push(quoteCommand(words));
    const { program, args, env: own } = partsOf(words);
    const path = resolve(this.cwd, outputFile);
    rmSync(path, { force: true });
    const file = openSync(path, 'ax+');
    try {
      // In a process group of its own, all that it starts can be ended with it.
      const child = spawn(program, args, {
        cwd: this.cwd,
        env: { ...process.env, ...env, ...own },
        stdio: ['ignore', file, file],
        detached: !IS_WINDOWS,
      });
      return { ...(await this.waitFor(child, timeout)), output: readEnd(file) };
    } catch (error) {
      throw new Obstacle(`${program} cannot be started: ${causeOf(error)}.`);
    } finally {
      closeSync(file);
    }
  }

  private async waitFor(child: ChildProcess, timeout: number | undefined): Promise<Omit<Exit, 'output'>> {
    let timedOut = false;
    let isStopping = false;
    const timers: NodeJS.Timeout[] = [];
    const kill = (): void => signalGroup(child, 'SIGKILL');
    const stop = (): void => {
      isStopping = true;
      signalGroup(child, 'SIGTERM');
      timers.push(setTimeout(kill, GRACE_MS));
    };
    const expire = (): void => {
      timedOut = true;
      stop();
    };
    if (timeout) timers.push(setTimeout(expire, Math.min(timeout * 1000, 2 ** 31 - 1)));
    this.signal?.addEventListener('abort', stop);
    process.on('exit', kill);
    try {
      const code = await new Promise<number>((done, fail) => {
        child.on('error', fail);
        child.on('exit', (status, signal) => done(status ?? 128 + (signal ? constants.signals[signal] : 0)));
      });
      if (isStopping) kill();
      return { code, timedOut };
    } finally {
      for (const timer of timers) clearTimeout(timer);
      this.signal?.removeEventListener('abort', stop);
      process.off('exit', kill);
    }
  }
}

function signalGroup(child: ChildProcess, signal: NodeJS.Signals): void {
  try {
    if (IS_WINDOWS) child.kill(signal);
    else if (child.pid) process.kill(-child.pid, signal);
  } catch {
    // All of them have ended.
  }
}

function readEnd(file: number): string {
  const { size } = fstatSync(file);
  const buffer = Buffer.alloc(Math.min(size, MAX_OUTPUT));
  readSync(file, buffer, 0, buffer.length, size - buffer.length);
  return stripVTControlCharacters(buffer.toString());
}
