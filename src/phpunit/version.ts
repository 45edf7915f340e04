import { cached } from '../util/collections.js';

const LAST_MINOR: Record<number, number> = { 4: 8, 5: 7, 6: 5, 7: 5, 8: 5, 9: 6, 10: 5, 11: 5, 12: 5, 13: 4 };
const LAST_PATCH = 999;

export const NEWEST_MAJOR = Math.max(...Object.keys(LAST_MINOR).map(Number));

const rankOf = (major = 0, minor = 0, patch = 0): number => (major * 1000 + minor) * 1000 + patch;

const ranks = new Map<string, number>();

/** A PHPUnit release. */
export class Version {
  constructor(
    readonly major: number,
    readonly minor = LAST_MINOR[major] ?? 0,
    readonly patch = LAST_PATCH,
  ) {}

  /** Reads `9`, `9.1` or `9.1.5`. A part that is left out means the last one released. */
  static parse(text: string): Version | undefined {
    if (!/^\d{1,2}(\.\d{1,3}){0,2}$/.test(text)) return undefined;
    const [major = 0, minor = LAST_MINOR[major] ?? 0, patch] = text.split('.').map(Number);
    return minor <= (LAST_MINOR[major] ?? -1) ? new Version(major, minor, patch) : undefined;
  }

  /** In `release`, a part that is left out means the first: `atLeast('10')` holds from 10.0.0. */
  atLeast(release: string): boolean {
    return (
      rankOf(this.major, this.minor, this.patch) >=
      cached(ranks, release, () => rankOf(...release.split('.').map(Number)))
    );
  }

  below(release: string): boolean {
    return !this.atLeast(release);
  }

  toString(): string {
    return `${this.major}.${this.minor}`;
  }
}

const LAST_WITHOUT_ATTRIBUTES = new Version(9);

/** The versions that a file is migrated between. */
export interface Target {
  /** The version that the result must run on. */
  to: Version;
  /** Why that one, in words. */
  reason: string;
  /** It is the version that the project is on, because none was asked for. */
  isInferred: boolean;
  /** The version that the suite last passed on, if known. */
  from?: Version;
  /** The version whose attributes are written, if any are. */
  attributes?: Version;
  keepAnnotations: boolean;
  /** Tags that stay beside their attribute: a name without `@`, and perhaps the first words of the value. */
  keepTags: readonly string[];
  /** Whether anything suggests that the suite has yet to pass on `to`. */
  isUpgrading: boolean;
  /** The lowest version that composer.json allows. */
  required?: Version;
}

/** Whether the suite may still rely on behaviour that ended with `release`. */
export function mayPredate(target: Target, release: string): boolean {
  return target.from ? target.from.below(release) : target.isUpgrading;
}

/** The oldest version that the result must run on: kept annotations are there for PHPUnit 9. */
export const oldestOf = ({ to, keepAnnotations }: Target): Version =>
  keepAnnotations && to.atLeast('10') ? LAST_WITHOUT_ATTRIBUTES : to;
