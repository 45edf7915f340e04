import { lowestAllowed } from '../../phpunit/constraints.js';
import { NEWEST_MAJOR, type Target, Version } from '../../phpunit/version.js';
import { UsageError } from '../errors.js';
import type { ComposerPackage, Present } from './composer.js';
import type { Settings } from './options.js';

/** Also takes a version the way composer.json has it: `^11.5`, `~11.5`, `11.*`. */
export function parseVersion(name: string, value: string | number | undefined, lowest: number): Version | undefined {
  if (value === undefined) return undefined;
  const version = Version.parse(String(value).replace(/^(?:[\^~v]|>=)\s*|\.[*x]$/g, ''));
  if (!version || version.major < lowest)
    throw new UsageError(
      `${name} must be a PHPUnit version from ${lowest} to ${NEWEST_MAJOR}, such as 9 or 9.1, not "${value}".`,
    );
  return version;
}

interface Sources {
  settings: Settings;
  /** Where `settings.to` comes from. */
  origin: string;
  composer?: ComposerPackage;
  present?: Present;
  isMigrating: boolean;
}

const LOWEST_SUPPORTED = new Version(6, 0, 0);

/** The version that a project is on, for a run that names none. */
function inferVersion({ composer, present }: Sources, required?: Version): { to: Version; reason: string } {
  const allowed = `${composer?.name} allows ("${composer?.constraint}")`;
  // A project that allows several majors has to run on the lowest. Within one, what counts is the release in use.
  const isPresentMeant = present && (!required || present.version.major === required.major);
  const to = isPresentMeant ? present.version : required;
  if (!to) {
    const cause = composer?.constraint
      ? `${composer.name} requires "${composer.constraint}", which names no version`
      : 'no composer.json requires PHPUnit';
    return { to: new Version(9), reason: `the default: ${cause}` };
  }
  if (to.below('6'))
    return { to: LOWEST_SUPPORTED, reason: `the lowest supported, above ${required ? `what ${allowed}` : to}` };
  return { to, reason: isPresentMeant ? present.source : `the lowest that ${allowed}` };
}

export function chooseTarget(sources: Sources): Target {
  const { settings, origin, isMigrating, composer: { constraint = '' } = {} } = sources;
  const asked = parseVersion('"to"', settings.to, 6);
  const required = lowestAllowed(constraint, '3.0.0');
  const present = sources.present?.version;
  const { to, reason } = asked ? { to: asked, reason: `set by ${origin}` } : inferVersion(sources, required);

  // Composer installs the last patch, whatever the constraint's lower bound.
  const earlier = (to === present ? [] : [present, required]).find((version) => version?.below(String(to)));
  const from = parseVersion('"from"', settings.from, 4) ?? (earlier && new Version(earlier.major, earlier.minor));
  if (from && to.below(String(from.major)))
    throw new UsageError(`The suite cannot be migrated from PHPUnit ${from} down to ${to}. Pass --to.`);

  const lowestFrom10 = lowestAllowed(constraint, '10.0.0');
  const servesBoth = !asked && to.below('10') && lowestFrom10 !== undefined;
  const keepAnnotations = settings.keepAnnotations ?? servesBoth;
  const attributes = to.atLeast('10') ? to : keepAnnotations ? (lowestFrom10 ?? new Version(10)) : undefined;
  const isUpgrading = isMigrating || (asked !== undefined && !(required ?? present)?.atLeast(String(to.major)));
  const keepTags = (settings.keepTags ?? []).map((tag) => tag.trim().replace(/^@/, ''));
  return { to, reason, isInferred: !asked, from, attributes, keepAnnotations, keepTags, isUpgrading, required };
}
