import { createRequire } from 'node:module';

/** Set by the build of the single file, which is its own worker. */
declare const IS_SINGLE_FILE: true | undefined;

export const WORKER_ARGUMENT = '--worker';

export const workerProgram = (): string =>
  typeof IS_SINGLE_FILE === 'undefined' ? createRequire(import.meta.url).resolve('./worker.cjs') : __filename;
