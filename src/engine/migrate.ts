import { readEvidence } from './evidence.js';
import { type FileResult, inReportOrder, linkedGroups } from './file-results.js';
import { writeTogether } from './files/write.js';
import { byFile, byPlace, type Change, type FileError, type Finding, type MigrateResult } from './results.js';
import { isComplete, run } from './run.js';
import { Session } from './session.js';
import type { RunOptions } from './settings/options.js';
import { type SourceOptions, sessionForSource } from './single-source.js';
import { sourceLines } from './source-lines.js';

export interface MigrateOptions extends RunOptions {
  /** Work out the changes and write nothing. */
  dryRun?: boolean;
  /** Also apply the fixes that may change what a test does. */
  unsafe?: boolean;
  /** Format the changed files with Prettier. */
  prettier?: boolean;
  /** JUnit logs of runs that failed on the new PHPUnit. */
  evidence?: readonly string[];
  /** With `evidence`: the JUnit log of a run on a PHPUnit that threw PHP's warnings and notices. */
  evidenceBefore?: string;
}

export interface MigrateSourceOptions extends SourceOptions {
  unsafe?: boolean;
  /** Apply no fix, and only give the findings. */
  reportOnly?: boolean;
}

export interface MigrateSourceResult {
  /** The same text where nothing was changed, or it does not parse. */
  output: string;
  changed: boolean;
  /** A patch from the source to the output. */
  diff: string;
  /** With `complete`: what the output needs besides, such as a new file or another name for this one. */
  otherChanges: Change[];
  /** What is left for a person, at lines of the output. */
  findings: Finding[];
  fixed: Finding[];
  errors: FileError[];
}

const MOST_NAMED_PARTNERS = 5;

/** Applies every safe fix. Each file ends up wholly old or wholly new. */
export async function migrate(options: MigrateOptions = {}): Promise<MigrateResult> {
  const { session, results } = await migrateInMemory(options);
  options.signal?.throwIfAborted();

  // A complete fix builds on those in other files without editing them, as on a stand-in that is there already.
  const groups = isComplete(session)
    ? [results.filter(({ change, fixed }) => change || fixed.length > 0)]
    : linkedGroups(results);
  const refused = new Set(groups.flatMap((group) => (commit(group, session, !options.dryRun) ? [] : group)));
  const done = results.filter((result) => !refused.has(result));
  const { findings, fixed } = splitFindings(results, new Set(done));
  const changes = done.flatMap(({ change }) => change ?? []).sort(byFile);
  return {
    ...session.summary({ changes, fixed }),
    findings,
    sourceLine: sourceLines(session),
    changes,
    fixed,
    fixCount: fixed.length,
    testsChanged: done.reduce((sum, { testsChanged }) => sum + testsChanged, 0),
    written: !options.dryRun,
  };
}

/** Where all files change together, one that fails half-way would hold back the rest. The run starts over without it. */
async function migrateInMemory(
  options: MigrateOptions,
  failed = new Map<string, string>(),
): Promise<{ session: Session; results: FileResult[] }> {
  const session = new Session(options, true).selectFiles();
  for (const [path, message] of failed) session.errors.set(path, message);
  const { evidence: logs = [], evidenceBefore } = options;
  const evidence = logs.length > 0 ? await readEvidence(logs, session, evidenceBefore) : undefined;
  const results = await run(session, { evidence });
  const halfDone = results.filter(({ path, change, fixed }) => (change || fixed.length > 0) && session.hasFailed(path));
  const more = halfDone
    .map(({ path, origin }) => [origin ?? path, session.errors.get(path) as string] as const)
    .filter(([path]) => !failed.has(path));
  return isComplete(session) && more.length > 0
    ? migrateInMemory(options, new Map([...failed, ...more]))
    : { session, results };
}

/** Migrates one text, and neither reads that file from disk nor writes anything. */
export async function migrateSource(source: string, options: MigrateSourceOptions = {}): Promise<MigrateSourceResult> {
  // A caller that has not asked for it would drop the other files that a complete fix needs.
  const { session, path } = sessionForSource(
    source,
    { ...options, complete: options.complete ?? false, dryRun: false },
    true,
  );
  const results = await run(session, { reportOnly: options.reportOnly });
  const done = linkedGroups(results).flatMap((group) => (commit(group, session, false) ? group : []));
  const { store } = session;
  const output = done.some(({ change }) => change) ? store.open(store.presentPath(path)).history.text : source;
  const otherChanges = done.flatMap(({ change }) => (change && change.file !== session.nameOf(path) ? change : []));
  return {
    output,
    changed: output !== source,
    diff: done.find((result) => result.path === store.presentPath(path))?.change?.diff ?? '',
    otherChanges,
    ...splitFindings(results, new Set(done)),
    errors: session.summary().errors,
  };
}

/** Whether files that change together do change. If one of them cannot, none does. */
function commit(group: FileResult[], session: Session, writes: boolean): boolean {
  const findCulprit = (): FileResult | undefined => group.find(({ path }) => session.hasFailed(path));
  if (writes && !findCulprit()) {
    const { failure, losses } = writeTogether(group.flatMap(({ write }) => write ?? []));
    if (failure) session.fail(failure.path, 'cannot be written', failure.cause);
    for (const { path, loss } of losses) session.notes.push(`${session.nameOf(path)} ${loss}.`);
  }
  const culprit = findCulprit();
  if (!culprit) return true;
  const partners = group.filter(({ change, path }) => change && !session.hasFailed(path));
  const cause = `to change together with ${session.nameOf(culprit.path)}`;
  if (partners.length > MOST_NAMED_PARTNERS)
    session.notes.push(`${partners.length} other files were left as they are: they have ${cause}.`);
  else for (const { path } of partners) session.fail(path, 'was left as it is', `it has ${cause}`);
  return false;
}

/** A fix that never reached the disk leaves its finding standing. */
function splitFindings(
  results: FileResult[],
  done: ReadonlySet<FileResult>,
): { findings: Finding[]; fixed: Finding[] } {
  const left = results.flatMap((result) =>
    done.has(result) ? (result.write ?? result).left : [...result.left, ...result.fixed],
  );
  return { findings: inReportOrder(left, results), fixed: [...done].flatMap(({ fixed }) => fixed).sort(byPlace) };
}
