import type { Finding, MigrateResult } from '../engine/results.js';
import type { Comparison, Difference, DifferenceKind } from '../junit/compare.js';
import type { Issue } from '../junit/events.js';

/** One run of the whole suite. Paths are relative to the project. */
export interface SuiteRun {
  /** PHPUnit's, if the command told it. */
  version: string | null;
  exitCode: number;
  tests: number;
  passed: number;
  failed: number;
  skipped: number;
  /** What PHPUnit 10 and later say besides outcomes, with one message for all that are alike. */
  issues: { type: Issue['type']; message: string; count: number }[];
  log: string;
  events: string | null;
  output: string;
}

export interface ChangedTest extends Difference {
  /** The first line of its old failure, if it passes now. */
  messageBefore: string | null;
  /** What the migration said that may explain it. */
  finding: Finding | null;
  /** It had its old outcome when its class was run once more. */
  isUnstable: boolean;
}

/** Tests that changed in one way, and for what seems one reason. */
export interface Cause {
  kind: DifferenceKind;
  tests: ChangedTest[];
}

export interface Problem {
  message: string;
  /** The lines of a command's output that tell most. */
  details: string[];
}

export interface UpgradeResult {
  /** `kept`: every test has its old outcome. `planned` is a dry run. */
  verdict: 'kept' | 'changed' | 'failed' | 'interrupted' | 'planned';
  /** Why it ended early. */
  problem: Problem | null;
  /** `migrated`: only the files have changed. `updating`: Composer did not finish. */
  state: 'unchanged' | 'migrated' | 'updating' | 'updated';
  before: SuiteRun | null;
  after: SuiteRun | null;
  comparison: Comparison | null;
  /** The largest first. */
  causes: Cause[];
  /** All rounds together. */
  migration: MigrateResult | null;
  /** Those that were run, or that a dry run would run, quoted for a shell. */
  commands: string[];
  /** The commands that bring the old state back. */
  undo: string[];
  notes: string[];
}

/** Ends an upgrade that cannot go on. */
export class Obstacle extends Error implements Problem {
  constructor(
    message: string,
    readonly details: string[] = [],
  ) {
    super(message);
  }
}
