import { type Target, Version } from '../../phpunit/version.js';
import { UsageError } from '../errors.js';
import type { Requirement } from './composer.js';
import type { Settings } from './options.js';

export function parseVersion(name: string, value: string | number | undefined, lowest: number): Version | undefined {
  if (value === undefined) return undefined;
  const version = Version.parse(String(value));
  if (!version || version.major < lowest)
    throw new UsageError(`${name} must be a PHPUnit version from ${lowest} to 13, such as 9 or 9.1, not "${value}".`);
  return version;
}

interface Sources {
  settings: Settings;
  /** Where `settings.to` comes from. */
  origin: string;
  requirement?: Requirement;
  composerName?: string;
  isMigrating: boolean;
}

export function chooseTarget({ settings, origin, requirement, composerName, isMigrating }: Sources): Target {
  const asked = parseVersion('"to"', settings.to, 6);
  const required = requirement?.lowest;
  const to = asked ?? (required?.below('6') ? new Version(6, 0, 0) : required) ?? new Version(9);
  const allowed = `${composerName} allows ("${requirement?.constraint}")`;
  const reason = asked
    ? `set by ${origin}`
    : !required
      ? 'the default: no composer.json requires PHPUnit'
      : required === to
        ? `the lowest that ${allowed}`
        : `the lowest supported, above what ${allowed}`;

  // Composer installs the last patch, whatever the constraint's lower bound.
  const implied = required?.below(String(to)) ? new Version(required.major, required.minor) : undefined;
  const from = parseVersion('"from"', settings.from, 4) ?? implied;
  if (from && to.below(String(from.major)))
    throw new UsageError(`The suite cannot be migrated from PHPUnit ${from} down to ${to}. Pass --to.`);

  const servesBoth = !asked && to.below('10') && requirement?.lowestFrom10 !== undefined;
  const keepAnnotations = settings.keepAnnotations ?? servesBoth;
  const attributes = to.atLeast('10')
    ? to
    : keepAnnotations
      ? (requirement?.lowestFrom10 ?? new Version(10))
      : undefined;
  const isUpgrading = isMigrating || (asked !== undefined && !required?.atLeast(String(to.major)));
  const keepTags = (settings.keepTags ?? []).map((tag) => tag.trim().replace(/^@/, ''));
  return { to, reason, from, attributes, keepAnnotations, keepTags, isUpgrading, required };
}

/** What is left to do in composer.json and phpunit.xml, which testshift does not edit. */
export function nextSteps({ to, from, required, keepAnnotations }: Target): string[] {
  const current = required ?? from;
  const steps: string[] = [];
  if (!keepAnnotations && !required?.atLeast(String(to.major)) && (!current || current.major < to.major)) {
    steps.push(`composer require --dev --with-all-dependencies phpunit/phpunit:^${to}`);
  }
  if (to.atLeast('9.3') && (from ? from.major < to.major : steps.length > 0))
    steps.push('vendor/bin/phpunit --migrate-configuration');
  return steps;
}
