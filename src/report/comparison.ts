import { type Comparison, type DifferenceKind, isRegression } from '../junit/compare.js';
import { counted } from '../text/words.js';
import { type Paint, printable } from './terminal.js';

const HEADINGS: Record<DifferenceKind, string> = {
  vanished: 'Vanished',
  'now-fails': 'Now fail',
  'now-skipped': 'Now skipped',
  'now-passes': 'Used to fail and now pass',
  'no-assertions': 'No longer assert anything',
  'now-runs': 'Were skipped and now pass',
  new: 'New',
};

export function formatComparison({ differences }: Comparison, paint: Paint): string {
  return (Object.keys(HEADINGS) as DifferenceKind[])
    .flatMap((kind) => {
      const group = differences.filter((difference) => difference.kind === kind);
      const lines = group.map(
        ({ test, message }) => `  ${printable(test)}\n${message ? `    ${paint('dim', printable(message))}\n` : ''}`,
      );
      return group.length === 0
        ? []
        : `${paint(isRegression(kind) ? 'red' : 'cyan', `${HEADINGS[kind]} (${group.length})`)}\n${lines.join('')}\n`;
    })
    .join('');
}

export function comparisonSummary({ passed, testsBefore, testsAfter, unchanged, differences }: Comparison): string {
  const regressions = differences.filter(({ kind }) => isRegression(kind)).length;
  return `${counted(testsBefore, 'test')} before, ${testsAfter} after: ${unchanged} with the same outcome, ${passed ? 'no regression' : counted(regressions, 'regression')}.\n`;
}
