import { printable } from '../report/terminal.js';
import type { UpgradeOptions, UpgradeProgress } from '../upgrade/options.js';

type Hooks = Pick<UpgradeOptions, 'onProgress' | 'signal'>;

// Child processes have a group of their own, so a terminal that closes does not reach them.
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const LOG_INTERVAL_MS = 15_000;

function lineOf({ step, message, tests }: UpgradeProgress): string {
  const count = tests?.total ? `: ${Math.min(tests.done, tests.total)}/${tests.total} tests` : '';
  return printable(`[${step}/5] ${message}${count}${tests?.current ? `, in ${tests.current}` : ''}`);
}

/** Shows an upgrade's progress: with a spinner on a terminal, and elsewhere with a line for each step and now and then. */
export async function withSteps<T>(isShown: boolean, run: (hooks: Hooks) => Promise<T>): Promise<T> {
  const { stderr } = process;
  const controller = new AbortController();
  const abort = (): void => controller.abort();
  for (const signal of SIGNALS) process.on(signal, abort);
  const hasTerminal = isShown && stderr.isTTY && stderr.columns !== 0;
  const ora = hasTerminal ? (await import('ora')).default({ discardStdin: false }) : undefined;
  // ora is off in CI and on a dumb terminal, where it would print each text as a line.
  const spinner = ora?.isEnabled ? ora : undefined;
  let last = { message: '', time: 0 };
  const onProgress = (progress: UpgradeProgress): void => {
    const { message, isDone } = progress;
    const line = lineOf(progress);
    if (spinner && isDone) spinner.stopAndPersist({ symbol: ' ', text: line });
    else if (spinner) spinner.start(line.slice(0, stderr.columns - 3));
    else if (message !== last.message || Date.now() - last.time > LOG_INTERVAL_MS) {
      stderr.write(`${line}\n`);
      last = { message, time: Date.now() };
    }
  };
  try {
    return await run({ onProgress: isShown ? onProgress : undefined, signal: controller.signal });
  } finally {
    spinner?.stop();
    for (const signal of SIGNALS) process.off(signal, abort);
  }
}
