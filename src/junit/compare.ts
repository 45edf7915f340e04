import { groupBy } from '../util/collections.js';
import type { Outcome, TestCase } from './read-log.js';

export type DifferenceKind =
  'vanished' | 'now-fails' | 'now-skipped' | 'now-passes' | 'no-assertions' | 'now-runs' | 'new';

export interface Difference {
  kind: DifferenceKind;
  test: string;
  before: Outcome | null;
  after: Outcome | null;
  /** The first line of the failure, if the test fails now. */
  message: string | null;
}

export interface Comparison {
  /** Whether every test of the first log kept its outcome. New tests, and skipped ones that now pass, do not count. */
  passed: boolean;
  testsBefore: number;
  testsAfter: number;
  unchanged: number;
  differences: Difference[];
}

export const isRegression = (kind: DifferenceKind): boolean => kind !== 'new' && kind !== 'now-runs';

function kindOf(before: TestCase | undefined, after: TestCase | undefined): DifferenceKind | undefined {
  if (!before) return 'new';
  if (!after) return 'vanished';
  if (before.outcome === after.outcome)
    return after.outcome === 'passed' && before.assertions && after.assertions === 0 ? 'no-assertions' : undefined;
  if (after.outcome === 'passed') return before.outcome === 'failed' ? 'now-passes' : 'now-runs';
  return after.outcome === 'failed' ? 'now-fails' : 'now-skipped';
}

function firstLine({ details, id }: TestCase): string | null {
  const heading = id.split(' with data set ', 1)[0] ?? '';
  return (
    details
      .split('\n', 20)
      .map((line) => line.trim())
      .find((line) => line !== '' && !line.startsWith(heading))
      ?.slice(0, 300) ?? null
  );
}

/** Tests with one name are paired in the order of the logs. */
export function compareLogs(before: TestCase[], after: TestCase[]): Comparison {
  const [earlier, later] = [before, after].map((cases) => groupBy(cases, (testCase) => testCase.id)) as [
    Map<string, TestCase[]>,
    Map<string, TestCase[]>,
  ];
  const differences: Difference[] = [];
  let unchanged = 0;
  for (const test of [...new Set([...earlier.keys(), ...later.keys()])].sort()) {
    const [olds = [], news = []] = [earlier.get(test), later.get(test)];
    for (let index = 0; index < Math.max(olds.length, news.length); index++) {
      const [old, current] = [olds[index], news[index]];
      const kind = kindOf(old, current);
      if (kind)
        differences.push({
          kind,
          test,
          before: old?.outcome ?? null,
          after: current?.outcome ?? null,
          message: current?.outcome === 'failed' ? firstLine(current) : null,
        });
      else unchanged++;
    }
  }
  return {
    passed: !differences.some(({ kind }) => isRegression(kind)),
    testsBefore: before.length,
    testsAfter: after.length,
    unchanged,
    differences,
  };
}
