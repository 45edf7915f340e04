import { resolve } from 'node:path';
import { isEventLog, readIssues } from '../junit/events.js';
import { type Outcome, readLog } from '../junit/read-log.js';
import { counted } from '../text/words.js';
import { groupBy } from '../util/collections.js';
import { portablePath } from '../util/paths.js';
import type { SuiteRun } from './result.js';

const FATAL_ERROR = /(?:Fatal|Parse) error: +(.+?) in (\S.*?)(?: on line |:)(\d+)$/gm;
const INTERNAL_ERROR = /An error occurred inside PHPUnit\.\s+Message: +(.+)\s+Location: +(.+):(\d+)$/gm;

/** A message without what differs from test to test. */
export const patternOf = (message: string): string =>
  message.replace(/"[^"]*"|'[^']*'|\S*[\\/]\S*|\w+::|\$\w+|\d+/g, '…');

/** The error that ended PHP, with its place. */
export function fatalErrorIn(output: string, cwd: string): string | undefined {
  const [, message, path, line] = [...output.matchAll(INTERNAL_ERROR), ...output.matchAll(FATAL_ERROR)].at(-1) ?? [];
  return path && `${path.startsWith(cwd) ? portablePath(cwd, path) : path}:${line}: ${message}`;
}

type Counts = Pick<SuiteRun, 'tests' | Outcome | 'issues' | 'events'> & { lastOutcome?: Outcome };

/** @throws Error if the log is of no use */
export async function countOutcomes(cwd: string, log: string, events: string): Promise<Counts> {
  const counts: Counts = { tests: 0, passed: 0, failed: 0, skipped: 0, issues: [], events: null };
  await readLog(resolve(cwd, log), log, ({ outcome }) => {
    counts.tests++;
    counts[outcome]++;
    counts.lastOutcome = outcome;
  });
  if (!(await isEventLog(resolve(cwd, events)))) return counts;
  const all = (await readIssues(resolve(cwd, events))).filter(({ type }) => type !== 'skipped');
  const issues = [...groupBy(all, ({ type, message }) => type + patternOf(message)).values()]
    .flatMap((same) => same.slice(0, 1).map(({ type, message }) => ({ type, message, count: same.length })))
    .sort((a, b) => b.count - a.count);
  return { ...counts, issues, events };
}

export function describeRun({ version, tests, passed, failed, skipped, exitCode }: SuiteRun): string {
  const outcomes = [`${passed} passed`, failed > 0 && `${failed} failed`, skipped > 0 && `${skipped} skipped`];
  return `PHPUnit${version ? ` ${version}` : ''} ran ${counted(tests, 'test')}: ${outcomes.filter(Boolean).join(', ')}, exit code ${exitCode}`;
}
