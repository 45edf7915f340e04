import { type Comparison, type DifferenceKind, isRegression, type Weakening } from '../junit/compare.js';
import { counted } from '../text/words.js';
import { type Colour, type Paint, printable } from './terminal.js';

export const HEADINGS: Record<DifferenceKind, string> = {
  vanished: 'Vanished',
  'now-fails': 'Now fail',
  'now-skipped': 'Now skipped',
  'now-passes': 'Used to fail and now pass',
  'no-assertions': 'No longer assert anything',
  'now-runs': 'Were skipped and now pass',
  new: 'New',
};

export const WEAKENING_HEADINGS: Record<Weakening['kind'], string> = {
  'now-risky': 'Still pass, but are risky now',
  'fewer-assertions': 'Still pass, with fewer assertions',
};

export function formatComparison({ differences, weakened, renamedClasses }: Comparison, paint: Paint): string {
  const section = (colour: Colour, heading: string, tests: { test: string; message?: string | null }[]): string => {
    const lines = tests.map(
      ({ test, message }) => `  ${printable(test)}\n${message ? `    ${paint('dim', printable(message))}\n` : ''}`,
    );
    return tests.length === 0 ? '' : `${paint(colour, `${heading} (${tests.length})`)}\n${lines.join('')}\n`;
  };
  return [
    ...(Object.keys(HEADINGS) as DifferenceKind[]).map((kind) =>
      section(
        isRegression(kind) ? 'red' : 'cyan',
        HEADINGS[kind],
        differences.filter((each) => each.kind === kind),
      ),
    ),
    ...Object.entries(WEAKENING_HEADINGS).map(([kind, heading]) =>
      section(
        'yellow',
        heading,
        weakened.filter((each) => each.kind === kind),
      ),
    ),
    section(
      'cyan',
      'Taken for renamed classes',
      renamedClasses.map(({ from, to }) => ({ test: `${from} → ${to}` })),
    ),
  ].join('');
}

export function comparisonSummary({ passed, testsBefore, testsAfter, unchanged, differences }: Comparison): string {
  const changed = differences.filter(({ kind }) => isRegression(kind)).length;
  return `${counted(testsBefore, 'test')} before, ${testsAfter} after: ${unchanged} with the same outcome, ${passed ? 'no regression' : counted(changed, 'changed outcome')}.\n`;
}
