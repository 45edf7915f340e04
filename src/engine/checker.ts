import { PhpFile } from '../php/file.js';
import { type Evidence, NO_EVIDENCE } from '../rules/evidence.js';
import type { Context, Diagnostic, Fix } from '../rules/rule.js';
import type { Suite } from '../suite/suite.js';
import type { ParsedFile } from '../text/parsed-file.js';
import { SourceError } from '../text/source-text.js';
import { cached, flatMapped } from '../util/collections.js';
import { ConcernedTests } from './concerned-tests.js';
import type { Document } from './files/document.js';
import { findObstacle } from './fixes/obstacles.js';
import { OutsideFaults } from './outside-faults.js';
import type { Finding } from './results.js';
import { type FullDiagnostic, runCheck, withoutRepeats } from './run-checks.js';
import type { Session } from './session.js';
import type { Resolved } from './settings/resolver.js';
import { isSuppressed } from './suppressions.js';
import { triggeredChecks } from './triggers.js';

/** A finding while its file may still change. It gets its line when the file is done. */
export interface PendingFinding extends Pick<Diagnostic, 'outlastsFix' | 'oncePerRun'> {
  about: Omit<Finding, 'file' | 'line' | 'column'>;
  document: Document;
  offset: number;
  /** How many rounds of edits the text had behind it. */
  step: number;
  isInTest: boolean;
  /** The fix, if this run is to apply it. */
  fix?: Fix;
}

/** Runs the rules on files, as they are between two rounds of edits. */
export class Checker {
  readonly suite: Suite;
  private readonly concerned: ConcernedTests;
  private readonly contexts = new Map<Resolved, Context>();
  private readonly obstacles = new Map<Fix, string | undefined>();

  constructor(
    private readonly session: Session,
    private readonly outsideFaults = new OutsideFaults(),
    private readonly evidence: Evidence = NO_EVIDENCE,
  ) {
    this.suite = session.newSuite();
    this.concerned = new ConcernedTests(this.suite);
  }

  check(path: string): PendingFinding[] {
    const { session } = this;
    if (session.hasFailed(path)) return [];
    const settings = session.settings.forFile(path);
    const context = cached(this.contexts, settings, () => this.contextFor(settings));
    let action = 'cannot be read';
    try {
      const document = session.store.open(path);
      const triggered = triggeredChecks(settings.rules, path, document.history.text);
      if (triggered.length === 0) return [];
      action = 'cannot be parsed';
      const file = session.store.parse(document);
      const reported = flatMapped(triggered, ({ rule, check }) => {
        action = `was left alone, because testshift's rule ${rule.id} failed on it (please report this)`;
        return runCheck(rule, check, file, context);
      });
      const found = flatMapped(withoutRepeats(reported), (diagnostic) => this.toFinding(diagnostic, document, file));
      file.release();
      return found;
    } catch (error) {
      const isSyntax = error instanceof SourceError && action !== 'cannot be read';
      session.fail(path, isSyntax ? 'cannot be parsed' : action, error);
      return [];
    }
  }

  private contextFor(settings: Resolved): Context {
    const { target, framework, complete, unsafe = false } = settings;
    const { suite, evidence, session } = this;
    const context: Context = {
      suite,
      target,
      framework,
      evidence,
      unsafe,
      isMigrating: session.isMigrating,
      complete: session.isMigrating && complete === true,
      isInRun: (path) => session.includes(path),
      faultsOf: (file) => this.outsideFaults.of(file, settings, context),
      isActive: (rule, file, offset) => this.isActive([rule], file, offset),
    };
    return context;
  }

  private isActive(names: string[], file: ParsedFile, offset: number): boolean {
    return this.session.settings.forFile(file.path).selects(...names) && !isSuppressed(names, file, offset);
  }

  private toFinding(diagnostic: FullDiagnostic, document: Document, file: ParsedFile): PendingFinding[] {
    const { session } = this;
    const { at, outlastsFix, oncePerRun, rule, source, kind, severity, effect } = diagnostic;
    const names = [rule, source, kind];
    if (!this.isActive(names, file, at.start)) return [];

    const offered = diagnostic.fix;
    const obstacle = offered && cached(this.obstacles, offered, () => findObstacle(offered, names, file, session));
    const { unsafe, complete } = session.settings.forFile(file.path);
    const awaitsComplete = !obstacle && offered?.needsComplete && !(session.isMigrating && complete);
    const fix = obstacle || awaitsComplete ? undefined : offered;
    const isApplied = session.isMigrating && fix !== undefined && (fix.safety === 'safe' || unsafe === true);

    const declaration = file instanceof PhpFile ? file.declarationAt(at.start) : undefined;
    const isInTest =
      !(file instanceof PhpFile) || (declaration?.kind === 'method' && this.suite.tests.isTest(declaration));
    const isLeft = session.isMigrating && !isApplied && severity !== 'notice';
    const concerned = isLeft && declaration && !isInTest ? this.concerned.by(declaration) : undefined;
    const about: PendingFinding['about'] = {
      rule,
      kind,
      severity,
      effect,
      message: [diagnostic.message, obstacle, concerned?.sentence].filter(Boolean).join(' '),
      test: (declaration ?? file.declarationAt(at.start))?.label ?? null,
      // One that outlasts its fix is shown when that has been made.
      fix: outlastsFix && isApplied ? null : (fix?.safety ?? null),
    };
    if (awaitsComplete) about.needsComplete = true;
    if (concerned?.labels.length) about.concerns = diagnostic.concerns ?? concerned.labels;
    const step = document.history.length;
    return [
      { about, document, offset: at.start, step, isInTest, outlastsFix, oncePerRun, fix: isApplied ? fix : undefined },
    ];
  }
}
