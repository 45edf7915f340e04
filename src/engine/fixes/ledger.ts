import { groupBy, reachable, uniqueBy } from '../../util/collections.js';
import type { Recorded } from '../findings.js';

/** What the passes have found and done so far. Plain data, so that it can come from another process. */
export interface Ledger {
  fixed: Recorded[];
  /** By file, for each one that is finished. */
  left: Map<string, Recorded[]>;
  /** The findings that stay in the report although their fix is applied. */
  lasting: Recorded[];
  /** For each changed file, those that share a fix with it. */
  partners: Map<string, Set<string>>;
  /** The patches that were made ahead, for files that have not changed since. */
  patches: Map<string, string>;
}

export interface Outcome extends Pick<Ledger, 'patches'> {
  fixed: Recorded[];
  left: Recorded[];
  /** The changed files, in sets that have to be written together. */
  groups: string[][];
}

/** One ledger from those of runs that had no file in common. */
export const joinLedgers = (ledgers: Ledger[]): Ledger => ({
  fixed: ledgers.flatMap(({ fixed }) => fixed),
  left: new Map(ledgers.flatMap(({ left }) => [...left])),
  lasting: ledgers.flatMap(({ lasting }) => lasting),
  partners: new Map(ledgers.flatMap(({ partners }) => [...partners])),
  patches: new Map(ledgers.flatMap(({ patches }) => [...patches])),
});

/** The files that it has a finding or an edit for. */
export const filesIn = (ledger: Ledger): Set<string> =>
  new Set([
    ...[ledger.fixed, ledger.lasting, ...ledger.left.values()].flat().map(({ path }) => path),
    ...ledger.partners.keys(),
  ]);

export function outcomeOf(ledger: Ledger): Outcome {
  // Each pass finds these anew. Those of the first that had any are the ones to keep.
  const repeats = groupBy(ledger.lasting, ({ path, rule, test, message }) => [path, rule, test, message].join('\0'));
  const lasting = [...repeats.values()].flatMap((all) =>
    uniqueBy(
      all.filter(({ step }) => step === all[0]?.step),
      ({ offset }) => offset,
    ),
  );
  const { fixed, left, partners, patches } = ledger;
  return { fixed, left: [...left.values(), lasting].flat(), groups: groupsOf(partners), patches };
}

function groupsOf(partners: Map<string, Set<string>>): string[][] {
  const seen = new Set<string>();
  return [...partners.keys()].sort().flatMap((start) => {
    if (seen.has(start)) return [];
    const group = reachable([start], (path) => partners.get(path) ?? []);
    for (const path of group) seen.add(path);
    return [group];
  });
}
