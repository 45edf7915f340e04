import { resolve } from 'node:path';
import { classOf } from '../junit/names.js';
import { readLog } from '../junit/read-log.js';
import type { ChangedTest } from './result.js';

// PCRE refuses a pattern that is much longer.
const MAX_FILTER = 8000;

/** The arguments that run these tests again. They take whole classes, since a test may depend on its neighbours. */
export function filterFor(tests: ChangedTest[], ownArguments: readonly string[]): string[] {
  const classes = [...new Set(tests.map(({ test }) => classOf(test)))];
  const filter = `/(?:${classes.map((name) => name.replace(/[^\w\P{ASCII}]/gu, '\\$&')).join('|')})::/`;
  const hasFilter = ownArguments.some((word) => /^--filter(=|$)/.test(word));
  // No such filter selects a .phpt file.
  return hasFilter || classes.includes('') || filter.length > MAX_FILTER ? [] : ['--filter', filter];
}

/** Marks the tests that have their old outcome again in this log. */
export async function markUnstable(cwd: string, log: string, tests: ChangedTest[]): Promise<void> {
  const byId = new Map(tests.map((test) => [test.test, test]));
  await readLog(resolve(cwd, log), log, ({ id, outcome, assertions }) => {
    const test = byId.get(id);
    if (test?.before === outcome && (test.kind !== 'no-assertions' || assertions)) test.isUnstable = true;
  });
}
