import { resolve } from 'node:path';
import type { Finding } from '../engine/results.js';
import { type Comparison, isRegression } from '../junit/compare.js';
import { type Frame, framesOf, messageIn } from '../junit/failure.js';
import { classOf, detached, fileNameOf, methodIdOf } from '../junit/names.js';
import { readLog } from '../junit/read-log.js';
import type { Effect } from '../rules/rule.js';
import { cached, groupBy } from '../util/collections.js';
import type { Cause, ChangedTest } from './result.js';
import { patternOf } from './run-summary.js';

const GRAVEST_FIRST: Effect[] = ['stops-run', 'loses-tests', 'review', 'exit-code'];

/** Where the logs saw a test. */
interface Trail {
  /** The file that declares it, which for an inherited test is not its class's. */
  fileName?: string;
  frames: Frame[];
  /** That of its last failure. */
  message?: string | null;
}

const methodOf = (label: string): string => methodIdOf(label).split('::')[1] ?? '';

/** The tests that lost their outcome, each with the finding that is nearest to it. */
export async function explainChanges(
  cwd: string,
  logs: string[],
  { differences }: Comparison,
  findings: Finding[],
): Promise<ChangedTest[]> {
  const changed = differences.filter(({ kind }) => isRegression(kind));
  const trails = new Map<string, Trail>(changed.map(({ test }) => [test, { frames: [] }]));
  for (const log of changed.length > 0 ? logs : []) {
    await readLog(resolve(cwd, log), log, (testCase) => {
      const trail = trails.get(testCase.id);
      if (!trail) return;
      if (testCase.file) trail.fileName = detached(fileNameOf(testCase.file));
      if (testCase.outcome === 'failed') trail.message = messageIn(testCase.details, testCase);
      trail.frames = framesOf(testCase).map(({ path, line }) => ({ path: detached(fileNameOf(path)), line }));
    });
  }
  const index = new FindingIndex(findings);
  return changed.map((difference) => ({
    ...difference,
    messageBefore: (difference.kind === 'now-passes' && trails.get(difference.test)?.message) || null,
    finding: index.nearest(difference.test, trails.get(difference.test)) ?? null,
    isUnstable: false,
  }));
}

export function groupByCause(tests: ChangedTest[]): Cause[] {
  const causeOf = ({ kind, finding, message, messageBefore, test }: ChangedTest): string => {
    const text = message ?? messageBefore;
    return `${kind} ${finding?.kind ?? (text === null ? classOf(test) : patternOf(text))}`;
  };
  return [...groupBy(tests, causeOf).values()]
    .flatMap((same) => same.slice(0, 1).map(({ kind }) => ({ kind, tests: same })))
    .sort((a, b) => b.tests.length - a.tests.length);
}

class FindingIndex {
  private readonly byKey = new Map<string, Finding[]>();

  constructor(findings: Finding[]) {
    const rank = ({ effect }: Finding): number => GRAVEST_FIRST.indexOf(effect);
    for (const finding of findings.filter((each) => rank(each) >= 0).sort((a, b) => rank(a) - rank(b))) {
      const { file, line, test, concerns = [], effect } = finding;
      const name = fileNameOf(file);
      const isOnClass = test !== null && !test.includes('::');
      // What is only worth a look in a class, or is only deprecated, would be taken to explain any of its failures.
      const isGrave = effect === 'stops-run' || effect === 'loses-tests';
      const tests =
        isGrave || (effect === 'review' && !isOnClass)
          ? [...(isOnClass && concerns.length > 0 ? [] : [test ?? '']), ...concerns]
          : [];
      const inFile = tests.length > 0 && test && !isOnClass ? [`${name}::${methodOf(test)}`] : [];
      for (const key of [`${name}:${line}`, ...tests, ...inFile]) cached(this.byKey, key, () => []).push(finding);
    }
  }

  /** One on a line of the trace, else in the test or what it uses, else on its class. */
  nearest(test: string, { fileName, frames }: Trail = { frames: [] }): Finding | undefined {
    const keys = [
      ...frames.map(({ path, line }) => `${path}:${line}`),
      methodIdOf(test),
      `${fileName}::${methodOf(test)}`,
      classOf(test),
    ];
    return keys.filter(Boolean).flatMap((key) => this.byKey.get(key)?.[0] ?? [])[0];
  }
}
