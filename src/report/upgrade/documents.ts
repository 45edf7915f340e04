import type { MigrateResult } from '../../engine/results.js';
import type { UpgradeResult } from '../../upgrade/result.js';
import { formatJsonReport, toJson } from '../json.js';
import { escapeText } from '../markdown.js';
import { escapeMarkup as text } from '../markup.js';
import {
  describeExitCode,
  describeState,
  describeVerdict,
  remarksOf,
  runTable,
  type TestList,
  testListsOf,
} from './verdict.js';

const MOST_UNFOLDED = 10;
// The rest of what GitHub takes is for the migration's findings and diffs.
const MARKDOWN_BUDGET = 30_000;
const MOST_IN_MARKDOWN = 25;

/** For an upgrade that ended before it migrated. */
const NO_MIGRATION: MigrateResult = {
  findings: [],
  errors: [],
  notes: [],
  targets: [],
  filesChecked: 0,
  changes: [],
  fixed: [],
  fixCount: 0,
  testsChanged: 0,
  written: false,
  sourceLine: () => '',
};

export const migrationOf = ({ migration }: UpgradeResult): MigrateResult => migration ?? NO_MIGRATION;

const paragraphsOf = (result: UpgradeResult): string[] => [
  ...(result.problem?.details ?? []),
  ...describeExitCode(result),
  ...remarksOf(result),
];

export function htmlOpening(result: UpgradeResult): string {
  const [head = [], ...rows] = runTable(result);
  const cells = (tag: string, row: string[]): string =>
    `<tr>${row.map((cell) => `<${tag}>${text(cell)}</${tag}>`).join('')}</tr>`;
  const paragraphs = (lines: string[], attributes = ''): string =>
    lines.map((line) => `<p${attributes}>${text(line)}</p>`).join('');
  const list = ({ heading, isGrave, remarks, tests }: TestList, index: number): string => {
    const items = tests.map(
      (test) => `<li><code>${text(test.name)}</code>${paragraphs(test.remarks, ' class="muted"')}</li>`,
    );
    const isOpen = isGrave && tests.length <= MOST_UNFOLDED && index < MOST_UNFOLDED;
    const about = remarks.map((remark) => `<span class="about">${text(remark)}</span>`).join('');
    return `<details class="kind ${isGrave ? 'error' : 'warning'}"${isOpen ? ' open' : ''}><summary><b>${heading}</b>${about}</summary><ul style="overflow-wrap:anywhere">${items.join('')}</ul></details>`;
  };
  const undo = result.undo.length > 0 ? ` To undo everything: <code>${text(result.undo.join(' && '))}</code>` : '';
  return [
    '<section id="verdict" aria-label="Verdict" style="margin-bottom:1.5rem">',
    `<h2${result.verdict === 'kept' || result.verdict === 'planned' ? '' : ' style="color:var(--error)"'}>${text(describeVerdict(result))}</h2>`,
    rows.length > 0 &&
      `<div class="totals" style="overflow-x:auto"><table><thead>${cells('th', head)}</thead><tbody>${rows.map((row) => cells('td', row)).join('')}</tbody></table></div>`,
    paragraphs(paragraphsOf(result)),
    ...testListsOf(result).map(list),
    `<p class="muted">${describeState(result)}${undo}</p>`,
    '</section>',
  ]
    .filter(Boolean)
    .join('\n');
}

export function markdownOpening(result: UpgradeResult): string {
  const [head, ...rows] = runTable(result);
  const table = head
    ? [head, head.map((_, index) => (index < 2 ? '---' : '--:')), ...rows].map((row) => `| ${row.join(' | ')} |`)
    : [];
  const list = ({ heading, remarks, tests }: TestList): string =>
    [
      `#### ${heading}\n`,
      ...remarks.map((remark) => `${escapeText(remark)}\n`),
      ...tests
        .slice(0, MOST_IN_MARKDOWN)
        .map((test) => `- ${[test.name, ...test.remarks].map(escapeText).join('<br>')}`),
      ...(tests.length > MOST_IN_MARKDOWN
        ? [`- … and ${tests.length - MOST_IN_MARKDOWN} more, which the HTML report has.`]
        : []),
    ].join('\n');
  const lists = testListsOf(result).map(list);
  let room = MARKDOWN_BUDGET;
  const fitting = lists.filter((part) => {
    room -= Buffer.byteLength(part);
    return room >= 0;
  });
  const parts = [
    `**${escapeText(describeVerdict(result))}**`,
    table.join('\n'),
    ...paragraphsOf(result).map(escapeText),
    ...fitting,
    fitting.length < lists.length && `… and ${lists.length - fitting.length} more causes, which the HTML report has.`,
  ];
  return `${parts.filter(Boolean).join('\n\n')}\n`;
}

/** The report of `migrate`, with the rest of the result under `upgrade`. */
export function formatUpgradeJson(result: UpgradeResult): string {
  const { migration, ...upgrade } = result;
  return toJson({ ...JSON.parse(formatJsonReport(migrationOf(result))), upgrade });
}
