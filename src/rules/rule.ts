import type { JsFile } from '../js/file.js';
import type { Framework } from '../js/frameworks.js';
import type { PhpFile } from '../php/file.js';
import type { Configuration } from '../phpunit/configuration.js';
import type { Manifest } from '../phpunit/manifest.js';
import type { Target } from '../phpunit/version.js';
import type { Suite } from '../suite/suite.js';
import type { ParsedFile } from '../text/parsed-file.js';
import type { Edit, Range } from '../text/source-text.js';
import type { Evidence } from './evidence.js';

export type Severity = 'error' | 'warning' | 'notice';
export type Safety = 'safe' | 'unsafe';

/** What a finding does to a run on the target if it is left. `unrelated` is a fault that any version has. */
export type Effect = 'stops-run' | 'loses-tests' | 'exit-code' | 'review' | 'unrelated';

/** Paths are absolute, and no file that exists is ever replaced. */
export interface FileOperations {
  /** The fix's edits may go into these texts. Fixes that create the same file with the same text share it. */
  creates?: { path: string; text: string }[];
  /** The fix's edits go by the old path. */
  renames?: { from: string; to: string }[];
}

/** Changes that are made all or none, in one file or several. */
export interface Fix extends FileOperations {
  safety: Safety;
  edits: Edit[];
  /** Only `migrate --complete` applies it. */
  needsComplete?: boolean;
}

/** What a rule reports. The engine turns it into a `Finding`. */
export interface Diagnostic {
  at: Range;
  message: string;
  /** Its cause: one of the rule's `kinds`. The default is the rule's id. */
  kind?: string;
  /** Where it differs from the rule's. */
  severity?: Severity;
  /** Where it differs from the rule's. */
  effect?: Effect;
  /** One of the rule's `alsoReports`, in place of its own id. */
  rule?: string;
  fix?: Fix;
  /** Stays in a migration's report even though a fix removes what it points at. */
  outlastsFix?: boolean;
  /** The tests that it bears on, where those are not all that its class or helper serves. */
  concerns?: string[];
  /** Is about the suite as a whole, so one copy of it is enough. */
  oncePerRun?: boolean;
  /** Is dropped where another check has more than a notice at the same place. */
  isFallback?: boolean;
}

export interface Context {
  suite: Suite;
  target: Target;
  isMigrating: boolean;
  /** Whether unsafe fixes are applied. */
  unsafe: boolean;
  /** Whether this is `migrate --complete`. Only for choosing between a plain fix and a better complete one. */
  complete: boolean;
  /** Set where the settings name the JavaScript test framework. */
  framework?: Framework;
  evidence: Evidence;
  /** Whether a file is one of those that the run was given. */
  isInRun(path: string): boolean;
  /** What the other rules would say about a file outside the run, each with its rule, kind and severity. */
  faultsOf(file: PhpFile): readonly Diagnostic[];
  /** Whether a rule is selected, and not suppressed at this place. */
  isActive(rule: string, file: ParsedFile, offset: number): boolean;
}

/** One job of a rule. */
export interface Check {
  /** The causes that it reports, each with a sentence on it. */
  kinds?: Readonly<Record<string, string>>;
  /** It sees a PHP file only if the text matches. */
  triggers?: RegExp;
  php?(file: PhpFile, context: Context): Iterable<Diagnostic>;
  js?(file: JsFile, context: Context): Iterable<Diagnostic>;
  configuration?(file: Configuration, context: Context): Iterable<Diagnostic>;
  manifest?(file: Manifest, context: Context): Iterable<Diagnostic>;
}

export interface Rule extends Check {
  id: string;
  summary: string;
  severity: Severity;
  /** The default goes by severity: an error loses tests, a warning changes the exit code, a notice is for review. */
  effect?: Effect;
  fix?: Safety;
  /** The first target version it applies to, or `attributes` for whenever those are written. */
  since?: string;
  alsoReports?: readonly string[];
  /** Further jobs, each from a file of its own. */
  checks?: readonly Check[];
}

export const safeFix = (edits: Edit[]): Fix => ({ safety: 'safe', edits });
export const unsafeFix = (edits: Edit[]): Fix => ({ safety: 'unsafe', edits });

/** Offered in every run, so that a plain one can count what `--complete` would take. */
export const completeFix = (edits: Edit[], operations?: FileOperations): Fix => ({
  safety: 'safe',
  edits,
  needsComplete: true,
  ...operations,
});

/** Names a test whose fix is worth a look. */
export const notice = (at: Range, message: string): Diagnostic => ({
  at,
  message,
  severity: 'notice',
  outlastsFix: true,
});

export const checksOf = (rule: Rule): Check[] => [rule, ...(rule.checks ?? [])];
