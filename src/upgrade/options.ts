import type { MigrateOptions } from '../engine/migrate.js';

/** A command line, which is split like a shell's but run without one, or its words. */
export type CommandLine = string | readonly string[];

export interface UpgradeProgress {
  /** From 1 to 5: check, old run, migration, new run, comparison. */
  step: number;
  message: string;
  /** Whether the message says what has been done, not what is going on. */
  isDone?: boolean;
  tests?: { done: number; total?: number; current?: string };
}

export interface UpgradeOptions
  extends Omit<MigrateOptions, 'complete' | 'evidence' | 'evidenceBefore' | 'onProgress'> {
  /** Start although there is no git repository, or its tree has changes. */
  allowDirty?: boolean;
  /** Files that the caller will overwrite with reports. Those of an earlier try are no change to the tree. */
  reportPaths?: readonly string[];
  /** The default for both is the project's own. With `newPhpunit`, Composer is not run. */
  oldPhpunit?: CommandLine;
  newPhpunit?: CommandLine;
  composer?: CommandLine;
  /** Passed to each run of PHPUnit. */
  phpunitArguments?: readonly string[];
  /** The seconds that one run of PHPUnit may take. */
  timeout?: number;
  onProgress?: (progress: UpgradeProgress) => void;
  /** Ends the child processes. The result then says what state the project is in. */
  signal?: AbortSignal;
}
