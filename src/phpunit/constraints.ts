import { lazily } from '../util/load.js';
import { Version } from './version.js';

const minVersion = lazily<typeof import('semver').minVersion>('semver/ranges/min-version');
const intersects = lazily<typeof import('semver').intersects>('semver/ranges/intersects');

/** Composer's syntax in npm's, which differs in separators, stability flags, and the reach of `~1.2`. */
function npmRanges(constraint: string): string[] {
  return constraint.split(/\|\|?/).map((range) =>
    range
      .replace(/@\w+|-dev\b/g, '')
      .replace(/!=\s*[\d.]+/g, '')
      .replaceAll(',', ' ')
      .replace(/~(\d+\.\d+)(?![.\d])/g, '^$1')
      .trim(),
  );
}

/** The lowest version from `floor` on that a Composer constraint allows. `*` and branches name none. */
export function lowestAllowed(constraint: string, floor = '0.0.0'): Version | undefined {
  const versions = (/\d/.test(constraint) ? npmRanges(constraint) : []).flatMap((range) => {
    try {
      const lowest = minVersion()(range);
      if (!lowest || !intersects()(range, `>=${floor}`)) return [];
      return lowest.compare(floor) < 0 ? (minVersion()(floor) ?? []) : lowest;
    } catch {
      return [];
    }
  });
  const [lowest] = versions.sort((a, b) => a.compare(b));
  return lowest && new Version(lowest.major, lowest.minor, lowest.patch);
}
