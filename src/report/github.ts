import type { RunResult } from '../engine/results.js';
import { findingsAndErrors } from './all-findings.js';
import { printable } from './terminal.js';

const escapeData = (text: string): string => printable(text.replace(/[%\r\n]/g, encodeURIComponent));
const escapeProperty = (text: string): string => escapeData(text).replace(/[:,]/g, encodeURIComponent);

/** Workflow commands, which GitHub Actions shows on the changed lines. */
export function formatGithub(result: RunResult): string {
  return findingsAndErrors(result)
    .map(
      ({ severity, file, line, column, rule, message }) =>
        `::${severity} file=${escapeProperty(file)},line=${line},col=${column},title=${rule}::${escapeData(message)}\n`,
    )
    .join('');
}
