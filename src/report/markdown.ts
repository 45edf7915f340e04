import type { Change, MigrateResult } from '../engine/results.js';
import { sectionsOf } from './groups.js';
import { escapeMarkup } from './markup.js';
import { describeChanges, describeTarget, nextStepsOf } from './summary.js';
import { printable } from './terminal.js';
import { totalsByRule } from './totals.js';

// GitHub takes 65,536 characters. The rest is for the headings and the lines that say what was left out.
const BUDGET = 64_000;

/** A comment around the `@` keeps a tag from notifying the user of that name. */
export const escapeText = (text: string): string =>
  printable(text)
    .replace(/[\\`*_[\]|~$#!]/g, '\\$&')
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;')
    .replace(/@[\w-]+/g, (tag) => `<code>${tag}</code>`);

function foldedDiff({ file, renamedFrom, diff }: Change): string {
  const fence = '`'.repeat((diff.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length + 1), 3));
  const hunks = diff
    .slice(diff.indexOf('\n@@') + 1)
    .replace(/\r/g, '')
    .split('\n')
    .map(printable)
    .join('\n');
  return `<details><summary><code>${escapeMarkup(renamedFrom ? `${renamedFrom} → ${file}` : file)}</code></summary>\n\n${fence}diff\n${hunks}${fence}\n\n</details>\n`;
}

/** A summary for a pull request. What needs a person has first claim on the space, then the diffs. */
export function formatMarkdown(result: MigrateResult, opening = ''): string {
  let room = BUDGET - Buffer.byteLength(opening);
  const fit = <T>(items: T[], format: (item: T) => string, noun: string, reserve = 0): string[] => {
    const kept: string[] = [];
    for (const item of items) {
      const text = room - reserve > 200 ? format(item) : undefined;
      if (text === undefined || Buffer.byteLength(text) >= room - reserve) continue;
      room -= Buffer.byteLength(text) + 1;
      kept.push(text);
    }
    return kept.length < items.length
      ? [...kept, '', `… and ${items.length - kept.length} more ${noun}, which the HTML report has.`]
      : kept;
  };
  const head = fit(
    [describeChanges(result), ...result.targets.slice(0, 10).map(describeTarget), ...result.notes.slice(0, 10)],
    (line) => `${escapeText(line)}\n`,
    'lines',
  );
  const totals = fit(totalsByRule(result), ({ rule, fixed, left }) => `| \`${rule}\` | ${fixed} | ${left} |`, 'rules');
  const tasks = [
    ...result.errors.map(({ file, message }) => `**error** ${escapeText(`${file} ${message}`)}`),
    ...(result.changes.length > 0 ? nextStepsOf(result) : []).map((step) => `Next: ${escapeText(step)}`),
    ...sectionsOf(result.findings)
      .flatMap(({ groups }) => groups.flatMap(({ findings }) => findings))
      .map(
        ({ severity, file, line, test, message, kind }) =>
          `**${severity}** ${escapeText(`${file}:${line}${test ? ` (${test})` : ''}: ${message}`)} \`${kind}\``,
      ),
  ];
  const checklist = fit(tasks, (task) => `- [ ] ${task}`, 'findings', result.changes.length > 0 ? BUDGET / 5 : 0);
  const diffs = fit(result.changes, foldedDiff, 'files');
  return [
    '## testshift migration\n',
    ...(opening ? [opening] : []),
    ...head,
    ...(totals.length > 0 ? ['| Rule | Fixed | Left |', '|---|--:|--:|', ...totals, ''] : []),
    '### Left for a person\n',
    ...(checklist.length > 0 ? checklist : ['Nothing.']),
    ...(diffs.length > 0 ? ['\n### Changes\n', ...diffs] : []),
    '',
  ].join('\n');
}
