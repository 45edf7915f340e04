import type { Version } from './version.js';

/** Methods of a test case that were there to be overridden. They became final, then private, so no one fact dates them. */
const CLOSED_SINCE = new Map([
  ['run', '10'],
  ['runbare', '10'],
  ['runtest', '10.5.46'],
]);

/** The release that closed a method, if this version has it closed. `key` is its name in lower case. */
export function closedSince(key: string, version: Version): string | undefined {
  const since = CLOSED_SINCE.get(key);
  return since && version.atLeast(since) ? since : undefined;
}

export const describeClosed = (name: string, since: string): string =>
  `From PHPUnit ${since}, ${name}() cannot be overridden: the class does not load, or the method is never called.`;
