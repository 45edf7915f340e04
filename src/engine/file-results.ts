import { SourceText } from '../text/source-text.js';
import { groupBy, reachable, uniqueBy } from '../util/collections.js';
import type { PendingFinding } from './checker.js';
import { type Document, isChanged } from './files/document.js';
import { digestOf, type Write } from './files/write.js';
import { createPatch } from './fixes/patch.js';
import { formatDocument } from './fixes/prettier.js';
import type { FileState } from './passes.js';
import { byPlace, type Change, type Finding } from './results.js';
import type { Session } from './session.js';

/** All that a run has to say about one file. Plain data, so that it can come from a worker. */
export interface FileResult {
  path: string;
  /** Where it is before the run, if anywhere. */
  origin: string | undefined;
  /** At their lines in the old text, like `fixed`. */
  left: Finding[];
  fixed: Finding[];
  testsChanged: number;
  /** The messages that are about the whole suite, so that one copy is enough. */
  oncePerRun: string[];
  /** The files that have to change together with it. */
  linked: string[];
  /** It has a fix that reaches beyond its chunk. */
  isDeferred: boolean;
  change?: Change;
  /** Unless this is a dry run: what to write, and the findings that are left at their lines in that. */
  write?: Write & { left: Finding[] };
}

export async function resultsOf(states: ReadonlyMap<Document, FileState>, session: Session): Promise<FileResult[]> {
  const results: FileResult[] = [];
  for (const [document, state] of states) {
    if (isChanged(document) && session.settings.forFile(document.path).prettier)
      await formatDocument(document, session);
    results.push(resultOf(document, state, session));
  }
  return results;
}

function resultOf(
  document: Document,
  { fixed, linked, isDeferred, ...state }: FileState,
  session: Session,
): FileResult {
  const { path, origin, encoding, history } = document;
  const [file, oldFile] = [session.nameOf(path), session.nameOf(origin ?? path)];
  const left = [...state.left, ...firstSightings(state.lasting)];
  const inOldText = (finding: PendingFinding): Finding =>
    placed(finding, oldFile, history.first, history.backward(finding.offset, finding.step, 'start'));
  const result: FileResult = {
    path,
    origin,
    left: left.map(inOldText),
    fixed: fixed.map(inOldText),
    testsChanged: new Set(fixed.filter(({ isInTest }) => isInTest).map(({ about }) => about.test)).size,
    oncePerRun: left.filter(({ oncePerRun }) => oncePerRun).map(({ about }) => about.message),
    linked: [...linked].map((other) => other.path),
    isDeferred,
  };
  if (!isChanged(document)) return result;

  const status = origin === undefined ? 'created' : origin === path ? 'modified' : 'renamed';
  result.change = { file, status, diff: createPatch(origin && oldFile, file, history), encoding };
  if (status === 'renamed') result.change.renamedFrom = oldFile;
  if (session.isDryRun) return result;

  const text = new SourceText(path, history.text);
  result.write = {
    path,
    content: Buffer.from(history.text, encoding),
    origin:
      origin === undefined ? undefined : { path: origin, digest: digestOf(Buffer.from(history.original, encoding)) },
    left: left.map((finding) =>
      placed(finding, file, text, text.skipBlanks(history.forward(finding.offset, finding.step, 'start'))),
    ),
  };
  return result;
}

function placed({ about }: PendingFinding, file: string, text: SourceText, offset: number): Finding {
  const { rule, kind, severity, effect, message, ...rest } = about;
  return {
    rule,
    kind,
    severity,
    effect,
    message,
    file,
    line: text.lineOf(offset),
    column: text.columnOf(offset),
    ...rest,
  };
}

/** Each pass finds a lasting notice anew. Those of the first pass that had any are the ones to keep. */
function firstSightings(lasting: PendingFinding[]): PendingFinding[] {
  const repeats = groupBy(lasting, ({ about }) => [about.rule, about.test, about.message].join('\0'));
  return [...repeats.values()].flatMap((all) =>
    uniqueBy(
      all.filter(({ step }) => step === all[0]?.step),
      ({ offset }) => offset,
    ),
  );
}

/** The results in sets that share fixes, each of which is written whole or not at all. */
export function linkedGroups(results: readonly FileResult[]): FileResult[][] {
  const byPath = new Map(results.map((result) => [result.path, result]));
  const seen = new Set<FileResult>();
  return results.flatMap((start) => {
    if (seen.has(start)) return [];
    const group = reachable([start], ({ linked }) => linked.flatMap((path) => byPath.get(path) ?? []));
    for (const result of group) seen.add(result);
    return [group];
  });
}

/** In the order of their places, with one copy of each that is about the whole suite. */
export function inReportOrder(findings: Finding[], results: readonly FileResult[]): Finding[] {
  const once = new Set(results.flatMap(({ oncePerRun }) => oncePerRun));
  return uniqueBy(findings.sort(byPlace), (finding) => (once.has(finding.message) ? finding.message : finding));
}
