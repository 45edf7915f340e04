import type { RunResult } from '../engine/results.js';
import { findingsAndErrors } from './all-findings.js';
import { fingerprints } from './fingerprints.js';
import { toJson } from './json.js';

const SEVERITIES = { error: 'major', warning: 'minor', notice: 'info' };

export function formatGitlab(result: RunResult): string {
  const findings = findingsAndErrors(result);
  const prints = fingerprints(findings);
  return toJson(
    findings.map(({ rule, severity, message, file, line }, index) => ({
      description: message,
      check_name: rule,
      fingerprint: prints[index],
      severity: SEVERITIES[severity],
      location: { path: file, lines: { begin: line } },
    })),
  );
}
