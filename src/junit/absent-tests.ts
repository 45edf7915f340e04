import { groupBy } from '../util/collections.js';
import type { Entry, Pair, Unpaired } from './entry.js';
import type { Issue } from './events.js';
import { classOf, methodIdOf } from './names.js';
import type { IdleClasses, Outcome } from './read-log.js';

const isWholeMethod = ({ id }: Entry): boolean => id === methodIdOf(id);

/** Takes out the methods that one log lists by data set, and the other as one skipped entry. */
export function pairSkippedMethods(unpaired: Unpaired): Pair[] {
  const later = groupBy(unpaired.after, ({ id }) => methodIdOf(id));
  const isSkippedWhole = (entries: Entry[]): boolean =>
    entries.length === 1 && entries.every((entry) => entry.outcome === 'skipped' && isWholeMethod(entry));
  const pairs: Pair[] = [];
  for (const [method, olds] of groupBy(unpaired.before, ({ id }) => methodIdOf(id))) {
    const news = later.get(method) ?? [];
    if (!isSkippedWhole(olds) && !isSkippedWhole(news)) continue;
    for (const old of olds)
      for (const current of news) pairs.push([old, isWholeMethod(current) ? { ...current, id: old.id } : current]);
  }
  const taken = new Set(pairs.map(([{ id }]) => methodIdOf(id)));
  for (const side of ['before', 'after'] as const)
    unpaired[side] = unpaired[side].filter(({ id }) => !taken.has(methodIdOf(id)));
  return pairs;
}

/** What became of tests that the second log does not list, as far as it and the run's events tell. */
export class AbsentTests {
  private readonly failedClasses: Set<string>;

  constructor(
    absent: Entry[],
    private readonly idleClasses: IdleClasses,
    private readonly issues: ReadonlyMap<string, Issue[]>,
  ) {
    const classesThat = (outcome: Outcome): Set<string> =>
      new Set(absent.filter((entry) => entry.outcome === outcome).map(({ id }) => classOf(id)));
    this.failedClasses = classesThat('failed');
    for (const name of classesThat('passed')) this.failedClasses.delete(name);
  }

  /** Without an outcome, the test is gone. */
  fateOf({ id, outcome }: Entry): { outcome?: Outcome; message: string | null } {
    const className = classOf(id);
    const find = (subject: string, ...types: Issue['type'][]): Issue | undefined =>
      this.issues.get(subject)?.find(({ type }) => types.includes(type));
    const hook = find(className, 'hook-failed', 'skipped');
    if (hook?.type === 'skipped') return { outcome: 'skipped', message: hook.message };
    // Up to 9, such a class's first test fails and the others are skipped.
    if (hook) return { outcome: this.failedClasses.has(className) ? outcome : 'failed', message: hook.message };
    const error = find(methodIdOf(id), 'error');
    if (error)
      return { outcome: outcome === 'failed' && id === methodIdOf(id) ? outcome : undefined, message: error.message };
    const idleness = this.idleClasses.get(className);
    if (idleness === 'skipped' || (idleness && outcome === 'skipped')) return { outcome: 'skipped', message: null };
    return { message: null };
  }
}
