import { cached, flatMapped, isDefined, reachable } from '../../util/collections.js';
import type { Version } from '../version.js';
import type { ApiMember } from './declarations.js';
import { memberOn } from './index.js';
import { type Entry, entriesOf } from './store.js';

const families = new Map<string, Entry[]>();

/** A class with all that it has ever inherited from. */
const familyOf = (className: string): Entry[] =>
  cached(families, className, () =>
    reachable(entriesOf(className), ({ forms }) =>
      flatMapped(forms, ({ parent, interfaces }) => [parent, ...interfaces].filter(isDefined).flatMap(entriesOf)),
    ),
  );

/** What a member of some classes was before a version, and what it is there. */
export interface History {
  earlier: ApiMember[];
  now?: ApiMember;
}

/**
 * A quick look at all releases at once, for telling the names that need a closer one from the rest. `key` is `name()` in
 * lower case, `$name` or `NAME`. Private forms count as absent.
 */
export function historyOf(classNames: readonly string[], key: string, version: Version): History {
  const forms = flatMapped(classNames, (name) => flatMapped(familyOf(name), (entry) => entry.member(key))).filter(
    ({ visibility, since }) => visibility !== 'private' && version.atLeast(since),
  );
  const now =
    forms.length > 0
      ? classNames.map((name) => memberOn(name, key, version)).find((form) => form && forms.includes(form))
      : undefined;
  return { earlier: forms.filter((form) => form !== now), now };
}
