import type { Effect, Safety, Severity } from '../rules/rule.js';
import { compareText } from '../text/words.js';
import type { SelectionSummary } from './selection/summary.js';

export type { TargetSummary } from './selection/summary.js';

export interface Finding {
  rule: string;
  /** Its cause. `--only`, `--skip` and suppression comments take it like a rule id. */
  kind: string;
  severity: Severity;
  /** What it does to a run on the target. */
  effect: Effect;
  message: string;
  /** Relative to the working folder, with forward slashes. */
  file: string;
  /** Lines and columns start at 1. */
  line: number;
  column: number;
  /** The enclosing method, else the class. */
  test: string | null;
  fix: Safety | null;
  /** Set where `migrate --complete` would fix it. */
  needsComplete?: true;
  /** For what a migration leaves in a helper or a class: the tests that it bears on. */
  concerns?: string[];
}

/** A file that could not be read, parsed or written. */
export interface FileError {
  file: string;
  message: string;
}

export interface RunResult extends SelectionSummary {
  findings: Finding[];
  errors: FileError[];
  /** The line of source that a finding of this result points at. */
  sourceLine(finding: Finding): string;
}

export interface LintResult extends RunResult {
  /** How many findings the baseline holds back. */
  baselined: number;
  /** No finding is an error, and there are no more warnings than allowed. */
  passed: boolean;
}

export interface Change {
  /** Its name afterwards. */
  file: string;
  status: 'modified' | 'created' | 'renamed';
  renamedFrom?: string;
  /** A patch that `git apply` takes, decoded like the file. */
  diff: string;
  /** `latin1` stands for any encoding but UTF-8: each character is one byte of the file. */
  encoding: 'utf8' | 'latin1';
}

/** `findings` are those left for a person. Their lines are those of the files as they are on disk afterwards. */
export interface MigrateResult extends RunResult {
  changes: Change[];
  /** The findings that were fixed, at their lines before the migration. */
  fixed: Finding[];
  fixCount: number;
  testsChanged: number;
  written: boolean;
}

export const byFile = (a: { file: string }, b: { file: string }): number => compareText(a.file, b.file);

export const byPlace = (a: Finding, b: Finding): number =>
  byFile(a, b) ||
  a.line - b.line ||
  a.column - b.column ||
  compareText(a.rule, b.rule) ||
  compareText(a.message, b.message);
