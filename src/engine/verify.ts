import { type Comparison, compareLogs } from '../junit/compare.js';
import { readLog } from '../junit/read-log.js';
import { causeOf, UsageError } from './errors.js';

/** Compares two JUnit logs test by test. */
export async function verify(before: string, after: string): Promise<Comparison> {
  try {
    return compareLogs(await readLog(before, before), await readLog(after, after));
  } catch (error) {
    throw new UsageError(causeOf(error));
  }
}
