// What each PHPUnit release offers, as reflection found it. `node scripts/model/record.js` writes the data.
import { sameName, shortName, withoutRoot } from '../../php/namespace.js';
import { cached, flatMapped, isDefined, reachable } from '../../util/collections.js';
import type { Version } from '../version.js';
import { type ApiClass, type ApiMember, holdsOn } from './declarations.js';
import { entriesOf, releases } from './store.js';

export type { ApiClass, ApiMember, ApiParameter } from './declarations.js';
export { releases } from './store.js';

/** A class under its underscore name or its namespaced one, whichever the version has. */
export function classOn(name: string, version: Version): ApiClass | undefined {
  for (const { forms } of entriesOf(name)) for (const form of forms) if (holdsOn(form, version)) return form;
  return undefined;
}

/** Whether a version has a class, interface or trait under this name. Where a release changed its letter case, that counts. */
export function hasClass(name: string, version: Version): boolean {
  const entries = entriesOf(name).filter((entry) => sameName(entry.name, name));
  const exact = entries.filter((entry) => entry.name === withoutRoot(name));
  return (exact.length > 0 ? exact : entries).some(({ forms }) => forms.some((form) => holdsOn(form, version)));
}

/** Whether any release has it, under either name. */
export const isKnownClass = (name: string): boolean => entriesOf(name).length > 0;

const ancestries = new Map<string, ApiClass[]>();

/** A class, its parents, and then its interfaces. PHP's own and those of other packages are left out. */
export function ancestryOn(name: string, version: Version): readonly ApiClass[] {
  return cached(ancestries, `${name} ${version}.${version.patch}`, () => {
    const known = (names: (string | undefined)[]): ApiClass[] =>
      names.map((above) => (above === undefined ? undefined : classOn(above, version))).filter(isDefined);
    const lineage = reachable(known([name]), ({ parent }) => known([parent]));
    return reachable(lineage, ({ interfaces }) => known(interfaces));
  });
}

/** `key` is `name()` in lower case, `$name` or `NAME`. */
export function memberOn(className: string, key: string, version: Version): ApiMember | undefined {
  for (const { name } of ancestryOn(className, version))
    for (const entry of entriesOf(name)) {
      const found = entry.member(key).find((form) => holdsOn(form, version));
      if (found) return found;
    }
  return undefined;
}

/** A method that a class declares or inherits. A private one is known only if some release has it open. */
export const methodOn = (className: string, name: string, version: Version): ApiMember | undefined =>
  memberOn(className, `${name.toLowerCase()}()`, version);

/** A property, named with its `$`, or a constant. */
export const fieldOn = (className: string, name: string, version: Version): ApiMember | undefined =>
  memberOn(className, name, version);

/** All members of a class, inherited ones included. */
export function membersOn(className: string, version: Version): ApiMember[] {
  const entries = flatMapped(ancestryOn(className, version), ({ name }) => entriesOf(name));
  const keys = new Set(flatMapped(entries, (entry) => entry.keys()));
  return [...keys].map((key) => memberOn(className, key, version)).filter(isDefined);
}

/** By full name: the functions are global up to 8, and in `PHPUnit\Framework` from 9. */
export function functionOn(name: string, version: Version): ApiMember | undefined {
  const short = shortName(name);
  const [entry] = entriesOf(withoutRoot(name).slice(0, -short.length) || '\\');
  return entry?.member(`${short.toLowerCase()}()`).find((form) => holdsOn(form, version));
}

/**
 * The release from which something has been true without a break, if it is true on `version`:
 * `sinceWhen(to, (on) => methodOn(TEST_CASE, 'name', on)?.isFinal)` is `10`.
 */
export function sinceWhen(version: Version, isTrue: (on: Version) => unknown): string | undefined {
  const upTo = releases().filter(({ name }) => version.atLeast(name));
  return upTo[upTo.findLastIndex((release) => !isTrue(release.version)) + 1]?.name;
}

/** The first release after `version` on which something is true. */
export const nextRelease = (version: Version, isTrue: (on: Version) => unknown): string | undefined =>
  releases().find((release) => version.below(release.name) && isTrue(release.version))?.name;

/** What `find` gives on the newest release up to `version` on which it gives anything. */
export function lastKnown<T>(version: Version, find: (on: Version) => T | undefined): T | undefined {
  for (const release of releases().toReversed()) {
    const found = version.atLeast(release.name) ? find(release.version) : undefined;
    if (found) return found;
  }
  return undefined;
}
