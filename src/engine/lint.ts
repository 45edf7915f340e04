import { join, resolve } from 'node:path';
import { Baseline } from './baseline.js';
import { inReportOrder } from './file-results.js';
import { GitIndex } from './files/git-index.js';
import type { LintResult } from './results.js';
import { run } from './run.js';
import { Session } from './session.js';
import type { RunOptions } from './settings/options.js';
import { type SourceOptions, sessionForSource } from './single-source.js';
import { sourceLines } from './source-lines.js';

export interface LintOptions extends RunOptions {
  /** Check what is in git's index, not what is on disk. */
  staged?: boolean;
  /** `update` writes the present findings to the baseline, `ignore` does not read it. */
  baseline?: 'use' | 'update' | 'ignore';
  /** More warnings than this fail the run. */
  maxWarnings?: number;
}

export interface LintSourceOptions extends SourceOptions {
  baseline?: 'use' | 'ignore';
  maxWarnings?: number;
}

/** Checks files and changes none of them. */
export async function lint(options: LintOptions = {}): Promise<LintResult> {
  const index = options.staged ? new GitIndex(resolve(options.cwd ?? '.')) : undefined;
  return lintFiles(new Session(options, false, index).selectFiles(index?.staged), options);
}

/** Checks one text as if it were the file at `path`, which need not exist. */
export async function lintSource(source: string, options: LintSourceOptions = {}): Promise<LintResult> {
  return lintFiles(sessionForSource(source, options, false).session, options);
}

async function lintFiles(session: Session, options: LintOptions): Promise<LintResult> {
  const { maxWarnings } = session.settings.forFile(join(session.cwd, 'testshift.json'));
  const results = await run(session);
  const all = inReportOrder(
    results.flatMap(({ left }) => left),
    results,
  );

  const baseline = new Baseline(session);
  if (options.baseline === 'update') baseline.update(all);
  const findings = options.baseline === 'update' ? [] : options.baseline === 'ignore' ? all : baseline.filter(all);
  const count = (severity: string): number => findings.filter((finding) => finding.severity === severity).length;
  const passed = count('error') === 0 && count('warning') <= (maxWarnings ?? Number.POSITIVE_INFINITY);
  return {
    ...session.summary(),
    findings,
    baselined: all.length - findings.length,
    passed,
    sourceLine: sourceLines(session),
  };
}
