import type { FileError, Finding, RunResult } from '../engine/results.js';
import { type Colour, type Paint, printable } from './terminal.js';

const COLOURS: Record<Finding['severity'], Colour> = { error: 'red', warning: 'yellow', notice: 'cyan' };
const MAX_WIDTH = 160;

/** A finding with its source line. A long line is cut down to the part around the column. */
function formatFinding(finding: Finding, source: string, paint: Paint): string {
  const { file, line, column, severity, message, rule, test, fix } = finding;
  const skipped = source.length > MAX_WIDTH ? Math.max(0, column - MAX_WIDTH / 2) : 0;
  const shown = source.replace(/^\uFEFF/, '').slice(skipped, skipped + MAX_WIDTH);
  const gutter = ' '.repeat(String(line).length);
  const pointer = printable(shown.slice(0, column - 1 - skipped)).replace(/[^\t]/g, ' ');
  const about = [
    test && `in ${printable(test)}`,
    fix && (fix === 'safe' ? 'migrate fixes this' : 'migrate --unsafe fixes this'),
  ]
    .filter(Boolean)
    .join('; ');
  return [
    `${paint('bold', `${printable(file)}:${line}:${column}`)}: ${paint(COLOURS[severity], severity)}: ${printable(message)} ${paint('dim', `[${rule}]`)}`,
    `  ${paint('dim', `${line} |`)} ${printable(shown)}`,
    `  ${paint('dim', `${gutter} |`)} ${pointer}${paint(COLOURS[severity], '^')}${about && ` ${paint('dim', about)}`}`,
    '',
  ].join('\n');
}

export const formatText = (result: RunResult, paint: Paint): string =>
  result.findings.map((finding) => formatFinding(finding, result.sourceLine(finding), paint)).join('\n');

export const formatErrors = (errors: FileError[], paint: Paint): string[] =>
  errors.map(({ file, message }) => `${paint('red', 'error')}: ${printable(`${file} ${message}`)}`);
