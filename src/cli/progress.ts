import type { RunOptions } from '../engine/settings/options.js';

type Hooks = Pick<RunOptions, 'onProgress' | 'signal'>;

const SIGNALS = ['SIGINT', 'SIGTERM'] as const;

/** Runs a command with a spinner on a terminal. Ctrl-C stops it between files, and never in the middle of writing. */
export async function withProgress<T>(
  verb: string,
  isSingleFile: boolean,
  run: (hooks: Hooks) => Promise<T>,
): Promise<T> {
  const controller = new AbortController();
  const abort = (): void => controller.abort();
  for (const signal of SIGNALS) process.on(signal, abort);
  // One file is done before a spinner could load.
  const hasTerminal = process.stderr.isTTY && process.stderr.columns !== 0;
  const spinner =
    hasTerminal && !isSingleFile
      ? (await import('ora')).default({ text: verb, discardStdin: false }).start()
      : undefined;
  const onProgress = (done: number, total: number): void => {
    if (!spinner) return;
    spinner.text = `${verb} ${done}/${total} files`;
    if (done === total) spinner.render();
  };
  try {
    return await run({ onProgress, signal: controller.signal });
  } finally {
    spinner?.stop();
    for (const signal of SIGNALS) process.off(signal, abort);
  }
}
