import { byFile, byPlace, type Change, type Finding, type MigrateResult } from '../engine/results.js';
import { uniqueBy } from '../util/collections.js';

const keyOf = ({ kind, file, test }: Finding): string => `${kind}\0${file}\0${test}`;

/** Two migrations as one. A notice about a fix is only given by the round that makes the fix, so those are kept. */
export function mergeRounds(first: MigrateResult, second: MigrateResult): MigrateResult {
  const seenAgain = new Set([...second.findings, ...second.fixed].map(keyOf));
  const lasting = new Set(
    first.findings.filter((finding) => finding.severity === 'notice' && !seenAgain.has(keyOf(finding))),
  );
  const changes = new Map<string, Change>(first.changes.map((change) => [change.file, change]));
  for (const change of second.changes) {
    const earlier = changes.get(change.file);
    changes.set(change.file, earlier ? { ...earlier, diff: earlier.diff + change.diff } : change);
  }
  const testsBefore = new Set(first.fixed.map(({ test }) => test));
  const testsAgain = new Set(second.fixed.map(({ test }) => test).filter((test) => test && testsBefore.has(test)));
  return {
    ...first,
    findings: [...lasting, ...second.findings].sort(byPlace),
    sourceLine: (finding) => (lasting.has(finding) ? first : second).sourceLine(finding),
    errors: uniqueBy([...first.errors, ...second.errors], ({ file }) => file),
    changes: [...changes.values()].sort(byFile),
    fixed: [...first.fixed, ...second.fixed],
    fixCount: first.fixCount + second.fixCount,
    testsChanged: first.testsChanged + Math.max(0, second.testsChanged - testsAgain.size),
  };
}
