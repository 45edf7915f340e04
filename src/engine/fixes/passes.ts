import type { Evidence, Fix, Rule } from '../../rules/rule.js';
import { cached, reachable, uniqueBy } from '../../text/collections.js';
import { Checker, type Located } from '../check.js';
import type { Session } from '../session.js';
import { applyFixes } from './apply.js';

const MAX_PASSES = 10;

export interface Outcome {
  fixed: Located[];
  left: Located[];
  /** The changed files, in sets that have to be written together. */
  groups: string[][];
}

/** Checks and fixes in memory until nothing is left to fix. Overlapping fixes wait for the next pass. */
export async function runPasses(
  session: Session,
  { evidence, maxPasses = MAX_PASSES }: { evidence?: Evidence; maxPasses?: number },
): Promise<Outcome> {
  const latest = new Map<string, Located[]>();
  const fixed: Located[] = [];
  const outlasting: Located[] = [];
  const partners = new Map<string, Set<string>>();
  const isWanted = ({ fix, path }: Located): boolean =>
    fix !== undefined && (fix.safety === 'safe' || session.settings.forFile(path).unsafe === true);

  let pending = session.files;
  for (let pass = 0; pending.size > 0; pass++) {
    const checked = await new Checker(session, evidence).check(
      pending,
      pass === 0 ? undefined : dueAgain(latest, session),
    );
    for (const [path, located] of checked) latest.set(path, located);
    if (pass === maxPasses) break;
    const found = [...checked.values()].flat();
    const wanted = found.filter(isWanted);
    const taken = applyFixes(new Set(wanted.map(({ fix }) => fix as Fix)), session);
    if (taken.size === 0) break;

    for (const located of wanted) if (taken.has(located.fix as Fix)) fixed.push(located);
    for (const located of found) if (located.outlastsFix) outlasting.push(located);
    const next = new Set(wanted.map(({ path }) => path));
    for (const { edits } of taken) {
      const paths = [...new Set(edits.map(({ path }) => path))];
      for (const path of paths) {
        next.add(path);
        cached(partners, path, () => new Set()).add(paths[0] as string);
        cached(partners, paths[0] as string, () => new Set()).add(path);
      }
    }
    pending = next;
  }
  const current = [...latest.values()].flat();
  const lasting = uniqueBy(
    [...outlasting, ...current.filter((located) => located.outlastsFix)],
    ({ path, rule, test, message }) => [path, rule, test, message].join('\0'),
  );
  return {
    fixed,
    left: [...current.filter((located) => !located.outlastsFix), ...lasting],
    groups: groupsOf(partners),
  };
}

/**
 * A fix keeps what a test means. So a rule that found nothing in a file only gets work there when the last edits
 * brought in one of its trigger words, or took one out.
 */
function dueAgain(latest: Map<string, Located[]>, { store }: Session): (rule: Rule, path: string) => boolean {
  const sources = new Map<string, Set<Rule>>();
  return (rule, path) => {
    const { removed, written } = store.open(path).history.lastChange;
    return (
      cached(sources, path, () => new Set(latest.get(path)?.map(({ source }) => source))).has(rule) ||
      triggerWords(rule, removed) !== triggerWords(rule, written)
    );
  };
}

const searches = new Map<Rule, RegExp>();

function triggerWords(rule: Rule, text: string): string {
  const found = text.match(cached(searches, rule, () => new RegExp(rule.triggers, `${rule.triggers.flags}g`)));
  return found ? [...new Set(found.map((word) => word.toLowerCase()))].sort().join() : '';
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
