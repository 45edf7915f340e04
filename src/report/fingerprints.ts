import { createHash } from 'node:crypto';
import type { Finding } from '../engine/results.js';

/** One for each finding. They hold no line, so they last while code moves, and findings that are alike are numbered. */
export function fingerprints(findings: Pick<Finding, 'file' | 'rule' | 'test'>[]): string[] {
  const seen = new Map<string, number>();
  return findings.map(({ file, rule, test }) => {
    const key = JSON.stringify([file, rule, test]);
    seen.set(key, (seen.get(key) ?? 0) + 1);
    return createHash('sha256')
      .update(`${key}${seen.get(key)}`)
      .digest('hex')
      .slice(0, 32);
  });
}
