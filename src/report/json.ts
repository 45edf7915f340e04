import type { MigrateResult, RunResult } from '../engine/results.js';

export const toJson = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`;

export const formatJson = ({ findings, errors }: RunResult): string => toJson({ version: 1, findings, errors });

export function formatJsonReport({ findings, errors, fixed, changes, targets, notes, written }: MigrateResult): string {
  return toJson({ version: 1, written, targets, findings, fixes: fixed, changes, errors, notes });
}
