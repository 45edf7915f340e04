import type { JsFile } from '../js/file.js';
import type { Framework } from '../js/frameworks.js';
import type { PhpFile } from '../php/file.js';
import type { Method } from '../php/outline.js';
import type { Call, Node } from '../php/syntax.js';
import type { Configuration } from '../phpunit/configuration.js';
import type { Target } from '../phpunit/version.js';
import type { Suite } from '../suite/suite.js';
import type { ParsedFile } from '../text/parsed-file.js';
import type { Edit, Range } from '../text/source-text.js';

export type Severity = 'error' | 'warning' | 'notice';
export type Safety = 'safe' | 'unsafe';

/** Edits that are applied all or none, in one file or several. */
export interface Fix {
  safety: Safety;
  edits: Edit[];
}

export interface Problem {
  at: Range;
  message: string;
  /** Where it differs from the rule's. */
  severity?: Severity;
  /** One of the rule's `alsoReports`, in place of its own id. */
  rule?: string;
  fix?: Fix;
  /** Stays in a migration's report even though a fix removes what it points at. */
  outlastsFix?: boolean;
  /** Is about the suite as a whole, so one copy of it is enough. */
  oncePerRun?: boolean;
}

/** What logs of a failing run showed. */
export interface Evidence {
  /** The top-level statement of a test that its exception came from. */
  throwingStatement(test: Method): Node | undefined;
  /** Whether this call failed because its haystack was a string. */
  hadStringHaystack(call: Call): boolean;
}

export interface Context {
  suite: Suite;
  target: Target;
  /** Set where the settings name the JavaScript test framework. */
  framework?: Framework;
  evidence: Evidence;
  /** Whether a rule is selected, and not suppressed at this place. */
  isActive(rule: string, file: ParsedFile, offset: number): boolean;
}

export interface Rule {
  id: string;
  summary: string;
  severity: Severity;
  fix?: Safety;
  /** The first target version it applies to, or `attributes` for whenever those are written. */
  since?: string;
  alsoReports?: readonly string[];
  /** A PHP file is parsed for this rule only if its text matches. */
  triggers: RegExp;
  /** Set where fixes write its trigger words, but never give it a finding that the file did not have. */
  isUnmovedByFixes?: boolean;
  php(file: PhpFile, context: Context): Iterable<Problem>;
  js?(file: JsFile, context: Context): Iterable<Problem>;
  configuration?(file: Configuration, context: Context): Iterable<Problem>;
}

export const safeFix = (edits: Edit[]): Fix => ({ safety: 'safe', edits });
export const unsafeFix = (edits: Edit[]): Fix => ({ safety: 'unsafe', edits });

/** Names a test whose fix is worth a look. */
export const notice = (at: Range, message: string): Problem => ({ at, message, severity: 'notice', outlastsFix: true });
