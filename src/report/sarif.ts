import type { RunResult } from '../engine/results.js';
import { rules } from '../engine/rules.js';
import { fingerprints } from './fingerprints.js';
import { toJson } from './json.js';

const LEVELS = { error: 'error', warning: 'warning', notice: 'note' };

const artifact = (file: string): { uri: string } => ({ uri: file.split('/').map(encodeURIComponent).join('/') });

export function formatSarif({ findings, errors }: RunResult, version: string): string {
  const prints = fingerprints(findings);
  const driver = {
    name: 'testshift',
    version,
    rules: rules.map(({ id, summary, severity }) => ({
      id,
      shortDescription: { text: summary },
      defaultConfiguration: { level: LEVELS[severity] },
    })),
  };
  const results = findings.map(({ rule, severity, message, file, line, column, test }, index) => ({
    ruleId: rule,
    ruleIndex: rules.findIndex(({ id }) => id === rule),
    level: LEVELS[severity],
    message: { text: message },
    locations: [
      {
        physicalLocation: { artifactLocation: artifact(file), region: { startLine: line, startColumn: column } },
        ...(test && { logicalLocations: [{ fullyQualifiedName: test }] }),
      },
    ],
    partialFingerprints: { 'testshift/v1': prints[index] },
  }));
  const toolExecutionNotifications = errors.map(({ file, message }) => ({
    level: 'error',
    message: { text: `${file} ${message}` },
    locations: [{ physicalLocation: { artifactLocation: artifact(file) } }],
  }));
  return toJson({
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [
      {
        tool: { driver },
        columnKind: 'utf16CodeUnits',
        invocations: [{ executionSuccessful: errors.length === 0, toolExecutionNotifications }],
        results,
      },
    ],
  });
}
