import type { Finding, RunResult } from '../engine/results.js';
import { counted } from '../text/words.js';
import { type Group, groupsOf, remedyFor, type Section, sectionsOf } from './groups.js';
import { type Paint, printable } from './terminal.js';
import { formatFinding, formatText, SEVERITY_COLOURS } from './text.js';

/** How much a person wants to read. */
export interface Detail {
  /** List every finding, however many. */
  verbose?: boolean;
  /** Only errors. */
  quiet?: boolean;
  /** Only counts. */
  statistics?: boolean;
}

type Found = Pick<RunResult, 'findings' | 'sourceLine'>;

// Each takes about five rows, so more do not fit on a screen.
const MOST_LISTED = 10;
const MOST_PLACES = 3;

const shownOf = (findings: Finding[], { quiet }: Detail): Finding[] =>
  quiet ? findings.filter(({ severity }) => severity === 'error') : findings;

function formatGroup(group: Group, paint: Paint): string {
  const { kind, severity, message, findings } = group;
  const remedy = remedyFor(group);
  const places = findings
    .slice(0, severity === 'notice' ? 1 : MOST_PLACES)
    .map(({ file, line }) => `${printable(file)}:${line}`);
  const rest = findings.length > places.length ? paint('dim', ` and ${findings.length - places.length} more`) : '';
  return [
    `  ${paint('bold', kind)}: ${paint(SEVERITY_COLOURS[severity], counted(findings.length, severity))}${remedy ? paint('dim', ` (${remedy})`) : ''}`,
    `    ${printable(message)}`,
    `    ${places.join('\n    ')}${rest}`,
    '',
  ].join('\n');
}

const HINT = 'Findings are grouped by kind. --verbose lists all, and --only KIND one kind.\n';

function formatStatistics(findings: Finding[]): string {
  const groups = groupsOf(findings).sort((a, b) => b.findings.length - a.findings.length);
  const countWidth = String(groups[0]?.findings.length).length;
  const kindWidth = Math.max(0, ...groups.map(({ kind }) => kind.length));
  const row = (group: Group): string =>
    `${String(group.findings.length).padStart(countWidth)}  ${group.severity.padEnd(7)}  ${group.kind.padEnd(kindWidth)}  ${remedyFor(group) ?? ''}`;
  return groups.map((group) => `${row(group).trimEnd()}\n`).join('');
}

/** What `lint` found. A pipe gets every finding, since a program may be reading. */
export function listFindings(result: Found, detail: Detail, isTerminal: boolean, paint: Paint): string {
  const findings = shownOf(result.findings, detail);
  if (detail.statistics) return formatStatistics(findings);
  if (findings.length === 0) return '';
  if (!isTerminal || detail.verbose || findings.length <= MOST_LISTED)
    return `${formatText({ ...result, findings }, paint)}\n`;
  return [...groupsOf(findings).map((group) => formatGroup(group, paint)), paint('dim', HINT)].join('\n');
}

/** What a migration leaves, by its effect on a run. */
export function listLeftOvers(result: Found, detail: Detail, paint: Paint): string {
  const findings = shownOf(result.findings, detail);
  if (detail.statistics) return formatStatistics(findings);
  const isGrouped = !detail.verbose && findings.length > MOST_LISTED;
  const entries = (group: Group): string[] =>
    isGrouped
      ? [formatGroup(group, paint)]
      : group.findings.map((finding) => formatFinding(finding, result.sourceLine(finding), paint, true));
  const section = ({ title, groups }: Section): string[] => [
    `${paint('bold', `${title}:`)}\n`,
    ...groups.flatMap(entries),
  ];
  return [...sectionsOf(findings).flatMap(section), ...(isGrouped ? [paint('dim', HINT)] : [])].join('\n');
}
