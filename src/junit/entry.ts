import { groupBy } from '../util/collections.js';
import type { Outcome } from './read-log.js';

/** As much of a test as a comparison needs. A log may hold hundreds of thousands. */
export interface Entry {
  id: string;
  outcome: Outcome;
  assertions: number | undefined;
  /** Without its folder. */
  fileName: string | undefined;
  isRisky: boolean;
  /** Why it failed, or is risky. */
  message: string | null;
}

/** Tests that have no partner of the same name in the other log. */
export interface Unpaired {
  before: Entry[];
  after: Entry[];
}

export type Pair = [before: Entry, after: Entry];

/** Takes out the tests that have the same key on both sides, in the order of the logs. */
export function pairBy(unpaired: Unpaired, keyBefore: (id: string) => string, keyAfter = keyBefore): Pair[] {
  const waiting = groupBy(unpaired.after.toReversed(), ({ id }) => keyAfter(id));
  const pairs: Pair[] = [];
  unpaired.before = unpaired.before.filter((old) => {
    const current = waiting.get(keyBefore(old.id))?.pop();
    if (current) pairs.push([old, current]);
    return !current;
  });
  unpaired.after = [...waiting.values()].flatMap((entries) => entries.reverse());
  return pairs;
}
