import { recordAt } from '../util/json.js';
import { lowestAllowed } from './constraints.js';
import { oldestOf, type Target, type Version } from './version.js';

export const PHPUNIT = 'phpunit/phpunit';
export const BRIDGE = 'symfony/phpunit-bridge';
/** The variable that tells the bridge which PHPUnit to install. */
export const BRIDGE_VERSION = 'SYMFONY_PHPUNIT_VERSION';
export const PROPHECY = 'phpspec/prophecy-phpunit';

/** By the release of PHPUnit from which it holds, oldest first. */
type ByRelease = Readonly<Record<string, string>>;

const valueFor = (table: ByRelease, version: Version): string | undefined =>
  Object.entries(table).findLast(([release]) => version.atLeast(release))?.[1];

const LOWEST_PHP: ByRelease = { 6: '7.0', 7: '7.1', 8: '7.2', 9: '7.3', 10: '8.1', 11: '8.2', 12: '8.3', 13: '8.4' };

/** The packages that hook into PHPUnit, with the first release that can go with it. Composer picks a later one if need be. */
const COMPANIONS: Readonly<Record<string, ByRelease>> = {
  [BRIDGE]: { 10: '7.2' },
  [PROPHECY]: { 9: '2.0', 10: '2.1', 11: '2.2' },
  'brianium/paratest': { 9: '6.0', 10: '7.0', 11: '7.4' },
  'codeception/codeception': { 10: '5.1', 12: '5.3' },
  'phpunit/php-code-coverage': { 8: '7.0', 9: '9.2', 10: '10.1', 11: '11.0', 12: '12.5', 13: '14.0' },
  'yoast/phpunit-polyfills': { 10: '2.0', 11: '3.0', 12: '4.0' },
};

/** These follow PHPUnit within the constraint that they have. */
const FOLLOWERS = ['mockery/mockery', 'phpspec/prophecy', 'php-mock/php-mock', 'php-mock/php-mock-phpunit'];

/** Parts of PHPUnit. Whoever pinned one did so for an old release, and a newer one refuses the pin. */
const PARTS = [
  'phpunit/php-file-iterator',
  'phpunit/php-invoker',
  'phpunit/php-text-template',
  'phpunit/php-timer',
  'phpunit/phpunit-mock-objects',
  'sebastian/cli-parser',
  'sebastian/comparator',
  'sebastian/diff',
  'sebastian/environment',
  'sebastian/exporter',
  'sebastian/global-state',
  'sebastian/object-enumerator',
  'sebastian/recursion-context',
  'sebastian/type',
  'sebastian/version',
];

export const lowestPhpFor = (version: Version): string | undefined => valueFor(LOWEST_PHP, version);

export const sectionOf = (manifest: unknown, name: string): string | undefined =>
  ['require-dev', 'require'].find((section) => typeof recordAt(manifest, section)[name] === 'string');

export function constraintOn(manifest: unknown, name: string): string | undefined {
  const section = sectionOf(manifest, name);
  return section && String(recordAt(manifest, section)[name]);
}

export const companionsIn = (manifest: unknown): string[] =>
  [...Object.keys(COMPANIONS), ...FOLLOWERS].filter((name) => sectionOf(manifest, name));

export const isCompanionFile = (path: string): boolean =>
  [...Object.keys(COMPANIONS), ...FOLLOWERS].some((name) => path.replaceAll('\\', '/').includes(`/vendor/${name}/`));

export interface Requirement {
  name: string;
  /** Absent where the requirement has to go. */
  constraint?: string;
}

/** `old` as it has to become. A suite that keeps running on PHPUnit 9 keeps what it allowed. */
function raised(old: string | undefined, release: string, target: Target): string | undefined {
  if (old === undefined) return `^${release}`;
  const lowest = lowestAllowed(old);
  if (!lowest || lowest.atLeast(release)) return undefined;
  if (oldestOf(target) === target.to) return `^${release}`;
  const separator = /\s*\|\|?\s*/.exec(old)?.[0] ?? ' || ';
  return lowestAllowed(old, `${release}.0`) ? undefined : `${old}${separator}^${release}`;
}

function phpunitConstraint(manifest: unknown, target: Target): string | undefined {
  const { to } = target;
  const old = constraintOn(manifest, PHPUNIT);
  // The bridge used to bring its own. Any other project that does not require PHPUnit gets it from elsewhere.
  if (old === undefined) return to.atLeast('10') && sectionOf(manifest, BRIDGE) ? `^${to}` : undefined;
  return target.isInferred && lowestAllowed(old)?.major === to.major ? undefined : raised(old, String(to), target);
}

/** What a composer.json has to require for the target, where it does not yet. */
export function missingRequirements(manifest: unknown, target: Target, usesProphecy: () => boolean): Requirement[] {
  const { to } = target;
  const phpunit = phpunitConstraint(manifest, target);
  const needsProphecy = to.atLeast('9.1') && !sectionOf(manifest, PROPHECY) && target.isUpgrading && usesProphecy();
  const companions = Object.entries(COMPANIONS).flatMap(([name, releases]) => {
    const old = constraintOn(manifest, name);
    const release = valueFor(releases, to);
    const isWanted = old === undefined ? name === PROPHECY && needsProphecy : phpunit !== undefined;
    // A constraint that already reaches far enough is left to Composer.
    if (!release || !isWanted || (old !== undefined && lowestAllowed(old, `${release}.0`))) return [];
    const constraint = raised(old, release, target);
    return constraint ? [{ name, constraint }] : [];
  });
  if (!phpunit) return companions;
  const changesMajor = lowestAllowed(constraintOn(manifest, PHPUNIT) ?? '', `${to.major}.0.0`) === undefined;
  const pins = Object.keys(recordAt(manifest, 'require-dev')).filter((name) => changesMajor && PARTS.includes(name));
  return [{ name: PHPUNIT, constraint: phpunit }, ...companions, ...pins.map((name) => ({ name }))];
}
