import { PHPUNIT } from '../phpunit/packages.js';
import { lastLines } from './processes.js';

const MOST_LINES = 12;
const NAME = '[\\w.-]+/[\\w.-]+';

const namesIn = (text: string, pattern: string): string[] => [
  ...new Set([...text.matchAll(new RegExp(pattern, 'g'))].map(([, name = '']) => name)),
];

export const isConflict = (output: string): boolean => output.includes('could not be resolved to an installable set');

/** Those that Composer held at their locked version. */
export const heldPackages = (output: string): string[] => namesIn(output, `- (${NAME}) is locked to version`);

/** What keeps Composer from installing PHPUnit, going by its explanation. The first kind of line that names any decides. */
export function packagesInTheWay(output: string, updated: readonly string[]): string[] {
  const others = (pattern: string, known: readonly string[]): string[] =>
    namesIn(output, pattern).filter((name) => !known.includes(name));
  const required = `Root composer.json requires (${NAME})`;
  const candidates = [
    [...others(required, updated), ...heldPackages(output)],
    others(required, [PHPUNIT]),
    others(`requires? (${NAME}) .*conflicts with your root composer.json require`, [PHPUNIT]),
    namesIn(output, 'requires? (php|ext-\\w+) .*(?:does not satisfy|is missing)'),
  ];
  return [...new Set(candidates.find((names) => names.length > 0))];
}

export function explanationIn(output: string): string[] {
  const problems = lastLines(output, Number.POSITIVE_INFINITY).filter((line) => /^ {4}- (?!Conclusion|\/)/.test(line));
  return problems.length > 0 ? problems.slice(0, MOST_LINES).map((line) => line.trim()) : lastLines(output);
}
