import type { Finding, LintResult, MigrateResult, RunResult, TargetSummary } from '../engine/results.js';
import { counted } from '../text/words.js';
import { countSeverities } from './groups.js';
import { type Detail, listLeftOvers } from './listing.js';
import { type Paint, printable } from './terminal.js';
import { formatErrors } from './text.js';

const MOST_NAMED_FILES = 3;

export function describeTarget({ to, reason, from, keepAnnotations }: TargetSummary): string {
  return `Target: PHPUnit ${to} (${reason})${from ? `, from ${from}` : ''}.${keepAnnotations ? ' Attributes are added, and annotations kept for PHPUnit 9.' : ''}`;
}

export function describeChanges({ changes, fixCount, testsChanged, filesChecked, written }: MigrateResult): string {
  if (filesChecked === 0) return 'No file was checked.';
  if (changes.length === 0) return `Nothing to change in ${counted(filesChecked, 'file')}.`;
  const created = changes.filter(({ status }) => status === 'created').map(({ file }) => file);
  const renamed = changes.filter(({ status }) => status === 'renamed').length;
  const changed = changes.length - created.length;
  return [
    `${written ? 'Changed' : 'Would change'} ${counted(changed, 'file')} of ${Math.max(changed, filesChecked)}: ${counted(testsChanged, 'test')}, ${fixCount} ${fixCount === 1 ? 'fix' : 'fixes'}.`,
    renamed > 0 && `Renamed: ${renamed}.`,
    created.length > 0 &&
      `New: ${created.length > MOST_NAMED_FILES ? counted(created.length, 'file') : created.join(', ')}.`,
  ]
    .filter(Boolean)
    .join(' ');
}

export const nextStepsOf = ({ targets }: RunResult): string[] => [
  ...new Set(targets.flatMap((target) => target.nextSteps)),
];

const common = ({ errors, notes, targets }: RunResult, paint: Paint): string[] => [
  ...formatErrors(errors, paint),
  ...notes.map((note) => `${paint('cyan', 'note')}: ${printable(note)}`),
  ...targets.map((target) => printable(describeTarget(target))),
];

const countCompletable = ({ findings }: RunResult): number =>
  findings.filter(({ needsComplete }) => needsComplete).length;

export function lintSummary(result: LintResult, { quiet }: Detail, paint: Paint): string {
  const fixable = result.findings.filter(({ fix }) => fix === 'safe').length;
  const completable = countCompletable(result);
  const extras = [
    fixable > 0 && ` "testshift migrate" fixes ${fixable}.`,
    completable > 0 && ` "testshift migrate --complete" fixes ${completable}${fixable > 0 ? ' more' : ''}.`,
    result.baselined > 0 && ` ${result.baselined} more in the baseline.`,
  ]
    .filter(Boolean)
    .join('');
  return [
    ...(quiet ? formatErrors(result.errors, paint) : common(result, paint)),
    paint('bold', `Checked ${counted(result.filesChecked, 'file')}: ${countSeverities(result.findings)}.`) + extras,
    '',
  ].join('\n');
}

export function migrateSummary(result: MigrateResult, detail: Detail, paint: Paint): string {
  // An unsafe fix is work for `migrate`, whatever its cause.
  const isUnrelated = ({ effect, fix }: Finding): boolean => effect === 'unrelated' && !fix && !detail.verbose;
  const findings = result.findings.filter((finding) => !isUnrelated(finding));
  const unrelated = result.findings.length - findings.length;
  const completable = countCompletable(result);
  const steps = result.changes.length > 0 && !detail.quiet ? nextStepsOf(result) : [];
  const lines = [
    listLeftOvers({ ...result, findings }, detail, paint),
    ...(detail.quiet ? formatErrors(result.errors, paint) : common(result, paint)),
    paint('bold', printable(describeChanges(result))),
    findings.length > 0 && `Left for a person: ${countSeverities(findings)}.`,
    completable > 0 && `"testshift migrate --complete" would take ${completable} of them.`,
    result.errors.length > 0 && `${counted(result.errors.length, 'file')} could not be migrated.`,
    findings.length + result.errors.length === 0 && result.filesChecked > 0 && 'Nothing is left for a person.',
    unrelated > 0 && `"testshift lint" shows ${counted(unrelated, 'fault')} that the migration does not touch.`,
    steps.length > 0 && 'Next, outside the tests:',
    ...steps.map((step) => `  ${printable(step)}`),
  ];
  return `${lines.filter(Boolean).join('\n')}\n`;
}
