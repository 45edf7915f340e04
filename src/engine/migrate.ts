import { resolve } from 'node:path';
import { UsageError } from './errors.js';
import { readEvidence } from './evidence.js';
import { isSourceName } from './files/storage.js';
import { writeTogether } from './files/write.js';
import { Placer, type Recorded } from './findings.js';
import type { Outcome } from './fixes/ledger.js';
import { createPatch } from './fixes/patch.js';
import { formatDocument } from './fixes/prettier.js';
import { byFile, type Change, type FileError, type Finding, type MigrateResult } from './results.js';
import { runPasses } from './run.js';
import { Session } from './session.js';
import type { RunOptions, Settings } from './settings/options.js';

export interface MigrateOptions extends RunOptions {
  /** Work out the changes and write nothing. */
  dryRun?: boolean;
  /** Also apply the fixes that may change what a test does. */
  unsafe?: boolean;
  /** Format the changed files with Prettier. */
  prettier?: boolean;
  /** JUnit logs of runs that failed on the new PHPUnit. */
  evidence?: readonly string[];
}

export interface MigrateSourceOptions extends Settings {
  /** The file that the text stands for. It gives the language, and the project that parents are looked up in. */
  path?: string;
  cwd?: string;
  unsafe?: boolean;
  /** Apply no fix, and only give the findings. */
  reportOnly?: boolean;
}

export interface MigrateSourceResult {
  /** The same text where nothing was changed, or it does not parse. */
  output: string;
  changed: boolean;
  /** What is left for a person, at lines of the output. */
  findings: Finding[];
  fixed: Finding[];
  errors: FileError[];
}

/** Applies every safe fix. Each file ends up wholly old or wholly new. */
export async function migrate(options: MigrateOptions = {}): Promise<MigrateResult> {
  const session = new Session(options, true).selectFiles();
  const { store, settings } = session;
  const outcome = await runPasses(session, {
    evidence: options.evidence?.length ? await readEvidence(options.evidence, session) : undefined,
    wantsPatches: options.dryRun,
  });
  for (const path of outcome.groups.flat()) {
    if (!settings.forFile(path).prettier) continue;
    outcome.patches.delete(path);
    await formatDocument(store.visit(path), session);
  }
  options.signal?.throwIfAborted();

  const changed = new Set(outcome.groups.filter((group) => settle(group, session, options.dryRun !== true)).flat());
  const changes = [...changed].map((path): Change => {
    const file = session.nameOf(path);
    return {
      file,
      encoding: store.encodingOf(path),
      // Made when asked for, which after a real run is seldom.
      get diff() {
        return outcome.patches.get(path) ?? createPatch(file, store.visit(path).history);
      },
    };
  });
  const placer = new Placer(session, (path) => !options.dryRun && changed.has(path));
  const { fixed, left } = splitFindings(outcome, changed, session);
  let placedFixes: Finding[] | undefined;
  return {
    ...session.summary(),
    findings: placer.place(left),
    sourceLine: placer.sourceLine,
    changes: changes.sort(byFile),
    // Only a report needs their lines.
    get fixed() {
      placedFixes ??= new Placer(session).place(fixed);
      return placedFixes;
    },
    fixCount: fixed.length,
    testsChanged: new Set(fixed.filter((located) => located.isInTest).map(({ path, test }) => `${path}\0${test}`)).size,
    written: !options.dryRun,
  };
}

/** Migrates one text, and neither reads that file from disk nor writes anything. */
export async function migrateSource(source: string, options: MigrateSourceOptions = {}): Promise<MigrateSourceResult> {
  const path = resolve(options.cwd ?? '.', options.path ?? 'source.php');
  if (!isSourceName(path)) throw new UsageError(`${options.path} is no PHP, JavaScript or TypeScript file.`);
  const session = new Session({ ...options, paths: [path] }, true);
  session.store.provide(path, source);
  const outcome = await runPasses(session.selectFiles([path]), { maxPasses: options.reportOnly ? 0 : undefined });
  const changed = new Set(outcome.groups.filter((group) => settle(group, session, false)).flat());
  const { fixed, left } = splitFindings(outcome, changed, session);
  const output = changed.has(path) ? session.store.open(path).history.text : source;
  const findings = new Placer(session, () => changed.has(path)).place(left);
  return {
    output,
    changed: output !== source,
    findings,
    fixed: new Placer(session).place(fixed),
    errors: session.summary().errors,
  };
}

/** Whether files that change together do change. If one of them cannot, none does. */
function settle(group: string[], session: Session, writes: boolean): boolean {
  if (writes && !group.some((path) => session.hasFailed(path))) {
    const failure = writeTogether(group.map((path) => session.store.visit(path)));
    if (failure) session.fail(failure.path, 'cannot be written', failure.cause);
  }
  const culprit = group.find((path) => session.hasFailed(path));
  for (const path of culprit ? group : [])
    session.fail(path, 'was left as it is', `it has to change together with ${session.nameOf(culprit as string)}`);
  return culprit === undefined;
}

/** A fix that never reached the disk leaves its finding standing. */
function splitFindings(
  { fixed, left }: Outcome,
  changed: ReadonlySet<string>,
  session: Session,
): { fixed: Recorded[]; left: Recorded[] } {
  const isDone = ({ fixPath, path }: Recorded): boolean => changed.has(fixPath ?? path) && !session.hasFailed(path);
  return { fixed: fixed.filter(isDone), left: [...left, ...fixed.filter((located) => !isDone(located))] };
}
