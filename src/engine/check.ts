import { JsFile } from '../js/file.js';
import { PhpFile } from '../php/file.js';
import type { Method } from '../php/outline.js';
import { Configuration } from '../phpunit/configuration.js';
import { NO_EVIDENCE } from '../rules/evidence.js';
import type { Check, Context, Diagnostic, Fix, Rule, Severity } from '../rules/rule.js';
import type { Suite } from '../suite/suite.js';
import type { ParsedFile } from '../text/parsed-file.js';
import { SourceError } from '../text/source-text.js';
import { cached, flatMapped, uniqueBy } from '../util/collections.js';
import type { Session } from './session.js';
import type { Resolved } from './settings/resolver.js';
import { isSuppressed } from './suppressions.js';
import { triggeredChecks } from './triggers.js';

/** A finding, still tied to one version of its file's text. */
export interface Located {
  rule: string;
  /** The rule that found it, which may report under another's id. */
  source: Rule;
  severity: Severity;
  message: string;
  path: string;
  offset: number;
  /** How many rounds of edits the text had behind it. */
  step: number;
  test: string | null;
  isInTest: boolean;
  fix?: Fix;
  outlastsFix?: boolean;
  oncePerRun?: boolean;
}

const MAX_NAMED_TESTS = 20;

/** Runs the rules on files, as they are between two rounds of edits. */
export class Checker {
  readonly suite: Suite;
  private readonly contexts = new Map<Resolved, Context>();
  private readonly obstacles = new WeakMap<Fix, string | undefined>();
  private readonly namedTests = new WeakMap<Method[], string>();

  constructor(
    private readonly session: Session,
    private readonly evidence = NO_EVIDENCE,
  ) {
    this.suite = session.newSuite();
  }

  check(path: string): Located[] {
    if (this.session.hasFailed(path)) return [];
    const { session } = this;
    const settings = session.settings.forFile(path);
    const context = cached(this.contexts, settings, () => this.contextFor(settings));
    let action = 'cannot be read';
    try {
      const document = session.store.open(path);
      const triggered = triggeredChecks(settings.rules, path, document.history.text);
      if (triggered.length === 0) return [];
      action = 'cannot be parsed';
      const file = session.store.parse(document);
      const located = flatMapped(triggered, ({ rule, check }) => {
        action = `was left alone, because testshift's rule ${rule.id} failed on it (please report this)`;
        return flatMapped(run(check, file, context), (problem) =>
          this.locate(problem, rule, file, document.history.length, context),
        );
      });
      file.release();
      return uniqueBy(located, ({ rule, offset, message }) => `${offset} ${rule} ${message}`);
    } catch (error) {
      session.fail(
        path,
        error instanceof SourceError && action !== 'cannot be read' ? 'cannot be parsed' : action,
        error,
      );
      return [];
    }
  }

  private contextFor(settings: Resolved): Context {
    const isActive: Context['isActive'] = (rule, file, offset) =>
      this.session.settings.forFile(file.path).selects(rule) && !isSuppressed(rule, file, offset);
    return {
      suite: this.suite,
      target: settings.target,
      complete: false,
      framework: settings.framework,
      evidence: this.evidence,
      isActive,
    };
  }

  private locate(problem: Diagnostic, source: Rule, file: ParsedFile, step: number, context: Context): Located[] {
    const { at, fix, outlastsFix, oncePerRun, rule = source.id, severity = source.severity } = problem;
    const isWanted =
      rule === source.id ? context.isActive(rule, file, at.start) : this.isHandedOver(rule, source.id, file, at.start);
    if (!isWanted) return [];
    const obstacle = fix && cached(this.obstacles, fix, () => this.findObstacle(fix, rule, file));
    const declaration = file instanceof PhpFile ? file.declarationAt(at.start) : undefined;
    const method = declaration?.kind === 'method' ? declaration : undefined;
    const isInTest = !(file instanceof PhpFile) || (method !== undefined && this.suite.tests.isTest(method));
    const isLeft = this.session.isMigrating && severity !== 'notice' && (obstacle || fix?.safety !== 'safe');
    const users = isLeft && method && !isInTest ? this.suite.callers.testsUsing(method) : undefined;
    const message =
      problem.message + (obstacle ? ` ${obstacle}` : '') + (users ? cached(this.namedTests, users, nameTests) : '');
    return [
      {
        rule,
        source,
        severity,
        message,
        path: file.path,
        offset: at.start,
        step,
        test: (declaration ?? file.declarationAt(at.start))?.label ?? null,
        isInTest,
        fix: obstacle ? undefined : fix,
        outlastsFix,
        oncePerRun,
      },
    ];
  }

  /** What one rule reports under another's id shows if either is asked for, and neither is switched off. */
  private isHandedOver(rule: string, source: string, file: ParsedFile, offset: number): boolean {
    const { skip, selects } = this.session.settings.forFile(file.path);
    const ids = [rule, source];
    return (
      ids.some(selects) && !ids.some((id) => (skip?.includes(id) && !selects(id)) || isSuppressed(id, file, offset))
    );
  }

  /** A fix is all or nothing, so it is off if it reaches where the run may not edit. */
  private findObstacle({ edits }: Fix, rule: string, own: ParsedFile): string | undefined {
    const { session } = this;
    for (const { path, start } of edits) {
      if (session.isMigrating && !session.files.has(path))
        return `The fix has to change ${session.nameOf(path)} too: include that file in the run.`;
      const file = path === own.path ? own : session.store.parsed(path);
      if (file && isSuppressed(rule, file, start))
        return `The fix has to change a part of ${session.nameOf(path)} that is marked testshift-ignore.`;
    }
    return undefined;
  }
}

/** What is left in a helper changes the outcome of the tests that use it, so the report has to name those. */
function nameTests(tests: Method[]): string {
  if (tests.length === 0) return '';
  const names = [...new Set(tests.map(({ name }) => `${name}()`))];
  const rest = names.length > MAX_NAMED_TESTS ? ` and ${names.length - MAX_NAMED_TESTS} more` : '';
  return ` This concerns ${names.slice(0, MAX_NAMED_TESTS).join(', ')}${rest}.`;
}

function run(rule: Check, file: ParsedFile, context: Context): Iterable<Diagnostic> {
  if (file instanceof PhpFile) return rule.php?.(file, context) ?? [];
  if (file instanceof JsFile) return rule.js?.(file, context) ?? [];
  return file instanceof Configuration ? (rule.configuration?.(file, context) ?? []) : [];
}
