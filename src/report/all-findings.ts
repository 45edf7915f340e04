import type { Finding, RunResult } from '../engine/results.js';

/** The findings, and each file error as one more, for formats that have no other place for those. */
export function findingsAndErrors({ findings, errors }: RunResult): Finding[] {
  return [
    ...findings,
    ...errors.map(
      ({ file, message }): Finding => ({
        rule: 'file-error',
        kind: 'file-error',
        severity: 'error',
        effect: 'review',
        message: `The file ${message}`,
        file,
        line: 1,
        column: 1,
        test: null,
        fix: null,
      }),
    ),
  ];
}
