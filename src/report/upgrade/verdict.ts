import type { Finding } from '../../engine/results.js';
import type { Difference, Weakening } from '../../junit/compare.js';
import { counted } from '../../text/words.js';
import type { Cause, ChangedTest, SuiteRun, UpgradeResult } from '../../upgrade/result.js';
import { groupBy } from '../../util/collections.js';
import { HEADINGS, WEAKENING_HEADINGS } from '../comparison.js';

const MOST_ISSUES = 5;

const STATES: Record<UpgradeResult['state'], string> = {
  unchanged: 'No file was changed.',
  migrated: 'The files are migrated, and Composer has updated nothing. Nothing is committed.',
  updating:
    'The files are migrated, but Composer did not finish, so the packages may be half updated. Nothing is committed.',
  updated: 'The files are migrated, and PHPUnit is updated. Nothing is committed.',
};

const ISSUE_NAMES: Partial<Record<SuiteRun['issues'][number]['type'], string>> = {
  risky: 'risky test',
  'hook-failed': 'failed hook',
  'php-error': 'PHP warning',
};

/** A list of tests under a heading, which each format shows in its own way. */
export interface TestList {
  heading: string;
  isGrave: boolean;
  /** What holds for all of them. */
  remarks: string[];
  tests: { name: string; remarks: string[] }[];
}

export const describeState = ({ state }: UpgradeResult): string => STATES[state];

export function describeVerdict({ verdict, problem, comparison, causes }: UpgradeResult): string {
  if (verdict === 'planned') return 'This is a dry run: nothing was run, and nothing changed.';
  if (problem || !comparison) return problem?.message ?? '';
  const changed = causes.flatMap(({ tests }) => tests);
  const unstable = changed.filter(({ isUnstable }) => isUnstable).length;
  const { testsBefore } = comparison;
  if (changed.length === 0) return `Every outcome is kept, in ${counted(testsBefore, 'test')}.`;
  return `${changed.length} of ${counted(testsBefore, 'test')} changed${unstable > 0 ? `, ${unstable} of them unstable` : ''}.`;
}

/** Outcomes are not all that a build goes by. */
export function describeExitCode({ before, after, verdict }: UpgradeResult): string[] {
  if (before?.exitCode !== 0 || !after || after.exitCode === 0) return [];
  if (after.failed > 0)
    return verdict === 'kept' ? [`PHPUnit now exits with ${after.exitCode}, for tests that did not run before.`] : [];
  const issues = after.issues
    .slice(0, MOST_ISSUES)
    .map(({ type, count, message }) => `${counted(count, ISSUE_NAMES[type] ?? type)}: ${message}`);
  return [`No test fails, but PHPUnit now exits with ${after.exitCode}. Its output is in ${after.output}.`, ...issues];
}

const describeFinding = ({ file, line, message, kind }: Finding): string =>
  `See ${file}:${line}: ${message.replace(/ This concerns .*$/, '')} [${kind}]`;

function causeList({ kind, tests }: Cause): TestList {
  const remarksOf = ({ message, messageBefore, finding }: ChangedTest): string[] => [
    ...(message ? [message] : []),
    ...(messageBefore ? [`Before: ${messageBefore}`] : []),
    ...(finding ? [describeFinding(finding)] : []),
  ];
  const all = tests.map(remarksOf);
  const shared = all[0]?.filter((remark) => all.every((remarks) => remarks.includes(remark))) ?? [];
  return {
    heading: `${HEADINGS[kind]} (${tests.length})`,
    isGrave: true,
    remarks: shared,
    tests: tests.map(({ test, isUnstable }, index) => ({
      name: isUnstable ? `${test} (unstable: it had its old outcome when run again)` : test,
      // The data sets of one test would repeat them.
      remarks: all[index]?.filter((remark) => !shared.includes(remark) && !all[index - 1]?.includes(remark)) ?? [],
    })),
  };
}

const weakenedList = ([kind, tests]: [Weakening['kind'], Weakening[]]): TestList => ({
  heading: `${WEAKENING_HEADINGS[kind]} (${tests.length})`,
  isGrave: false,
  remarks: [],
  tests: tests.map(({ test, message }) => ({ name: test, remarks: message ? [message] : [] })),
});

function newlyFailing(differences: Difference[]): TestList[] {
  const failing = differences.filter(({ kind, after }) => kind === 'new' && after === 'failed');
  const tests = failing.map(({ test, message }) => ({ name: test, remarks: message ? [message] : [] }));
  return tests.length > 0
    ? [{ heading: `New, and failing (${tests.length})`, isGrave: false, remarks: [], tests }]
    : [];
}

export const testListsOf = ({ causes, comparison }: UpgradeResult): TestList[] => [
  ...causes.map(causeList),
  ...newlyFailing(comparison?.differences ?? []),
  ...[...groupBy(comparison?.weakened ?? [], ({ kind }) => kind)].map(weakenedList),
];

/** The rows of a table, the first being its head. */
export function runTable({ before, after }: UpgradeResult): string[][] {
  const row = (name: string, run: SuiteRun | null): string[][] =>
    run
      ? [[name, run.version ?? 'unknown', run.tests, run.passed, run.failed, run.skipped, run.exitCode].map(String)]
      : [];
  const rows = [...row('Before', before), ...row('After', after)];
  return rows.length > 0 ? [['Run', 'PHPUnit', 'Tests', 'Passed', 'Failed', 'Skipped', 'Exit code'], ...rows] : [];
}

/** What was compared more loosely than by name, and what could not be compared. */
export function remarksOf({ comparison, notes }: UpgradeResult): string[] {
  const count = (kind: string): number => comparison?.differences.filter((each) => each.kind === kind).length ?? 0;
  const renamed = comparison?.renamedClasses.length ?? 0;
  return [
    ...notes,
    count('new') > 0 && `Only the new log lists ${counted(count('new'), 'test')}.`,
    count('now-runs') > 0 && `No longer skipped: ${counted(count('now-runs'), 'test')}.`,
    renamed > 0 && `Compared under a new name: ${renamed} ${renamed === 1 ? 'class' : 'classes'}.`,
  ].filter((remark) => remark !== false);
}
