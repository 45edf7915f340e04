import { type Comparison, LogComparer } from '../junit/compare.js';
import { type Issue, isEventLog, readIssues } from '../junit/events.js';
import { readLog } from '../junit/read-log.js';
import { causeOf, UsageError } from './errors.js';

export interface VerifyOptions {
  /** What `--log-events-text` wrote in the second run. From PHPUnit 10, only that tells which tests are risky. */
  events?: string;
  /** The same of the first run. */
  eventsBefore?: string;
}

async function issuesIn(events: string | undefined): Promise<Issue[]> {
  if (events === undefined) return [];
  if (!(await isEventLog(events))) throw new Error(`${events} cannot be read as a log of PHPUnit's --log-events-text.`);
  return readIssues(events);
}

/** Compares two JUnit logs test by test. */
export async function verify(before: string, after: string, options: VerifyOptions = {}): Promise<Comparison> {
  try {
    const comparer = new LogComparer(await issuesIn(options.eventsBefore), await issuesIn(options.events));
    await readLog(before, before, (testCase) => comparer.addBefore(testCase));
    return comparer.finish(await readLog(after, after, (testCase) => comparer.addAfter(testCase)));
  } catch (error) {
    throw new UsageError(causeOf(error));
  }
}
