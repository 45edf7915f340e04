import type { LintResult, MigrateResult, RunResult, TargetSummary } from '../engine/results.js';
import { counted } from '../text/words.js';
import { type Paint, printable } from './terminal.js';
import { formatErrors, formatText } from './text.js';

export function describeTarget({ to, reason, from, keepAnnotations }: TargetSummary): string {
  return `Target: PHPUnit ${to} (${reason})${from ? `, from ${from}` : ''}.${keepAnnotations ? ' Attributes are added, and annotations kept for PHPUnit 9.' : ''}`;
}

export function describeChanges({ changes, fixCount, testsChanged, filesChecked, written }: MigrateResult): string {
  if (changes.length === 0) return `Nothing to change in ${counted(filesChecked, 'file')}.`;
  return `${written ? 'Changed' : 'Would change'} ${counted(changes.length, 'file')} of ${filesChecked}: ${counted(testsChanged, 'test')}, ${fixCount} ${fixCount === 1 ? 'fix' : 'fixes'}.`;
}

function countSeverities({ findings }: RunResult): string {
  return ['error', 'warning', 'notice']
    .map((severity) => counted(findings.filter((finding) => finding.severity === severity).length, severity))
    .join(', ');
}

export const nextStepsOf = ({ targets }: RunResult): string[] => [
  ...new Set(targets.flatMap((target) => target.nextSteps)),
];

const common = ({ errors, notes, targets }: RunResult, paint: Paint): string[] => [
  ...formatErrors(errors, paint),
  ...notes.map((note) => `${paint('cyan', 'note')}: ${printable(note)}`),
  ...targets.map((target) => printable(describeTarget(target))),
];

export function lintSummary(result: LintResult, paint: Paint): string {
  const fixable = result.findings.filter(({ fix }) => fix === 'safe').length;
  const extras = [
    fixable > 0 && ` "testshift migrate" fixes ${fixable}.`,
    result.baselined > 0 && ` ${result.baselined} more in the baseline.`,
  ]
    .filter(Boolean)
    .join('');
  return [
    ...common(result, paint),
    paint('bold', `Checked ${counted(result.filesChecked, 'file')}: ${countSeverities(result)}.`) + extras,
    '',
  ].join('\n');
}

export function migrateSummary(result: MigrateResult, paint: Paint): string {
  const hasLeft = result.findings.length > 0;
  const steps = result.changes.length > 0 ? nextStepsOf(result) : [];
  return [
    ...(hasLeft ? [paint('bold', 'Left for a person:'), '', formatText(result, paint)] : []),
    ...common(result, paint),
    paint('bold', describeChanges(result)),
    hasLeft
      ? `Left for a person: ${countSeverities(result)}, listed above.`
      : result.errors.length > 0
        ? `${counted(result.errors.length, 'file')} could not be migrated.`
        : 'Nothing is left for a person.',
    ...(steps.length > 0 ? ['Next, outside the tests:', ...steps.map((step) => `  ${step}`)] : []),
    '',
  ].join('\n');
}
