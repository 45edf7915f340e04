import type { FileError, Finding, RunResult } from '../engine/results.js';
import { remedyOf } from './groups.js';
import { type Colour, type Paint, printable } from './terminal.js';

export const SEVERITY_COLOURS: Record<Finding['severity'], Colour> = {
  error: 'red',
  warning: 'yellow',
  notice: 'cyan',
};
const MAX_WIDTH = 160;

/** A finding with its source line. A long line is cut down to the part around the column. */
export function formatFinding(finding: Finding, source: string, paint: Paint, showsKind = false): string {
  const { file, line, column, severity, message, rule, kind, test } = finding;
  const skipped = source.length > MAX_WIDTH ? Math.max(0, column - MAX_WIDTH / 2) : 0;
  const shown = source.replace(/^\uFEFF/, '').slice(skipped, skipped + MAX_WIDTH);
  const gutter = ' '.repeat(String(line).length);
  const pointer = printable(shown.slice(0, column - 1 - skipped)).replace(/[^\t]/g, ' ');
  const about = [
    test && `in ${printable(test)}`,
    showsKind && kind !== rule && `kind ${kind}`,
    remedyOf(finding) && `${remedyOf(finding)} fixes this`,
  ]
    .filter(Boolean)
    .join('; ');
  return [
    `${paint('bold', `${printable(file)}:${line}:${column}`)}: ${paint(SEVERITY_COLOURS[severity], severity)}: ${printable(message)} ${paint('dim', `[${rule}]`)}`,
    `  ${paint('dim', `${line} |`)} ${printable(shown)}`,
    `  ${paint('dim', `${gutter} |`)} ${pointer}${paint(SEVERITY_COLOURS[severity], '^')}${about && ` ${paint('dim', about)}`}`,
    '',
  ].join('\n');
}

export const formatText = (result: Pick<RunResult, 'findings' | 'sourceLine'>, paint: Paint): string =>
  result.findings.map((finding) => formatFinding(finding, result.sourceLine(finding), paint)).join('\n');

export const formatErrors = (errors: FileError[], paint: Paint): string[] =>
  errors.map(({ file, message }) => `${paint('red', 'error')}: ${printable(`${file} ${message}`)}`);
