import type { UpgradeResult } from '../../upgrade/result.js';
import { describeRun } from '../../upgrade/run-summary.js';
import { countSeverities } from '../groups.js';
import { type Detail, listLeftOvers } from '../listing.js';
import { describeChanges, migrateSummary, nextStepsOf } from '../summary.js';
import { type Paint, printable } from '../terminal.js';
import { formatErrors } from '../text.js';
import { describeExitCode, describeState, describeVerdict, remarksOf, type TestList, testListsOf } from './verdict.js';

const MOST_CHANGED = 10;
const MOST_WEAKENED = 3;

const mostShownOf = ({ isGrave }: TestList): number => (isGrave ? MOST_CHANGED : MOST_WEAKENED);
const indented = (lines: string[], indent = '  '): string[] => lines.map((line) => indent + printable(line));
const joined = (lines: (string | false | null | undefined)[]): string => `${lines.filter(Boolean).join('\n')}\n`;

/** The tests that changed. Unless all are wanted, long lists are cut. */
export function formatChangedTests(result: UpgradeResult, listsAll: boolean, paint: Paint): string {
  const format = (list: TestList): string => {
    const { heading, isGrave, remarks, tests } = list;
    const shown = listsAll ? tests : tests.slice(0, mostShownOf(list));
    return joined([
      `\n${paint(isGrave ? 'red' : 'yellow', heading)}`,
      ...indented(remarks).map((line) => paint('bold', line)),
      ...shown.flatMap((test) => [
        ...indented([test.name]),
        ...indented(test.remarks, '    ').map((line) => paint('dim', line)),
      ]),
      shown.length < tests.length && paint('dim', `  and ${tests.length - shown.length} more`),
    ]);
  };
  return testListsOf(result).map(format).join('');
}

/** What the migration left. Once the runs are compared, what only might have changed an outcome is counted, not listed. */
function leftOvers({ migration, comparison }: UpgradeResult, detail: Detail, paint: Paint): (string | false)[] {
  if (!migration) return [];
  const left = migration.findings.filter(({ effect }) => effect !== 'unrelated');
  const listed = detail.verbose ? left : comparison ? [] : left.filter(({ effect }) => effect === 'stops-run');
  return [
    listLeftOvers({ ...migration, findings: listed }, detail, paint),
    ...formatErrors(migration.errors, paint),
    ...migration.notes.map((note) => `${paint('cyan', 'note')}: ${printable(note)}`),
    printable(describeChanges(migration)),
    left.length > 0 &&
      `Left for a person: ${countSeverities(left)}.${listed.length < left.length ? ' "testshift lint" or a --report lists them.' : ''}`,
    ...nextStepsOf(migration).map((step) => `Next: ${printable(step)}`),
  ];
}

export function upgradeSummary(result: UpgradeResult, detail: Detail, listsAll: boolean, paint: Paint): string {
  const { verdict, problem, before, after, migration, commands, undo, state } = result;
  if (verdict === 'planned' && migration)
    return (
      migrateSummary(migration, detail, paint) +
      joined(['The upgrade would run:', ...indented(commands), describeVerdict(result)])
    );
  const [exitCode, ...issues] = describeExitCode(result);
  const isCut = !listsAll && testListsOf(result).some((list) => list.tests.length > mostShownOf(list));
  const account = [
    ...leftOvers(result, detail, paint),
    ...remarksOf(result).map((note) => `${paint('cyan', 'note')}: ${printable(note)}`),
  ];
  const outcome = [
    before && `Before: ${describeRun(before)}.`,
    after && `After:  ${describeRun(after)}.`,
    paint('bold', paint(verdict === 'kept' ? 'green' : 'red', printable(describeVerdict(result)))),
    ...indented(problem?.details ?? []),
    exitCode && paint('yellow', exitCode),
    ...indented(issues),
    before &&
      after &&
      isCut &&
      `To list all: testshift verify ${before.log} ${after.log}${after.events ? ` --events ${after.events}` : ''}`,
    before &&
      state !== 'unchanged' &&
      (problem || result.causes.some(({ kind }) => kind !== 'now-passes')) &&
      `After your edits, run PHPUnit with --log-junit FILE, then: testshift verify ${before.log} FILE`,
  ];
  const ending = [describeState(result), undo.length > 0 && 'To undo everything:', ...indented(undo)];
  return [account, outcome, ending]
    .filter((lines) => lines.some(Boolean))
    .map((lines) => `\n${joined(lines)}`)
    .join('');
}
