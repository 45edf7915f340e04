import type { RunResult } from '../engine/results.js';
import { groupBy } from '../util/collections.js';
import { findingsAndErrors } from './all-findings.js';
import { escapeMarkup } from './markup.js';

export function formatCheckstyle(result: RunResult): string {
  const files = [...groupBy(findingsAndErrors(result), ({ file }) => file)].flatMap(([file, findings]) => [
    `  <file name="${escapeMarkup(file)}">`,
    ...findings.map(
      ({ line, column, severity, message, rule }) =>
        `    <error line="${line}" column="${column}" severity="${severity === 'notice' ? 'info' : severity}" message="${escapeMarkup(message)}" source="testshift.${rule}"/>`,
    ),
    '  </file>',
  ]);
  return ['<?xml version="1.0" encoding="UTF-8"?>', '<checkstyle version="4.3">', ...files, '</checkstyle>', ''].join(
    '\n',
  );
}
