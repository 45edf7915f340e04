import { Version } from '../../phpunit/version.js';
import { recordAt } from '../../util/json.js';
import { lazily } from '../../util/load.js';

const minVersion = lazily<typeof import('semver').minVersion>('semver/ranges/min-version');
const intersects = lazily<typeof import('semver').intersects>('semver/ranges/intersects');

/** What a composer.json says about PHPUnit. */
export interface Requirement {
  constraint: string;
  lowest: Version;
  /** The lowest release with attributes that it allows. */
  lowestFrom10?: Version;
}

/** Composer's syntax in npm's, which differs in separators, stability flags, and the reach of `~1.2`. */
function npmRanges(constraint: string): string[] {
  return constraint.split(/\|\|?/).map((range) =>
    range
      .replace(/@\w+|-dev\b|\.x-dev\b/g, '')
      .replace(/!=\s*[\d.]+/g, '')
      .replaceAll(',', ' ')
      .replace(/~(\d+\.\d+)(?![.\d])/g, '^$1')
      .trim(),
  );
}

function lowestOf(ranges: string[], floor: string): Version | undefined {
  const versions = ranges.flatMap((range) => {
    try {
      const lowest = minVersion()(range);
      if (!lowest || !intersects()(range, `>=${floor}`)) return [];
      return lowest.compare(floor) < 0 ? (minVersion()(floor) ?? []) : lowest;
    } catch {
      // A branch such as dev-main names no version.
      return [];
    }
  });
  const [lowest] = versions.sort((a, b) => a.compare(b));
  return lowest && new Version(lowest.major, lowest.minor, lowest.patch);
}

export function readPhpunitRequirement(manifest: unknown): Requirement | undefined {
  const constraint =
    recordAt(manifest, 'require-dev')['phpunit/phpunit'] ?? recordAt(manifest, 'require')['phpunit/phpunit'];
  if (typeof constraint !== 'string' || !/\d/.test(constraint)) return undefined;
  const ranges = npmRanges(constraint);
  const lowest = lowestOf(ranges, '3.0.0');
  return lowest && { constraint, lowest, lowestFrom10: lowestOf(ranges, '10.0.0') };
}
