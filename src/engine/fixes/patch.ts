import type { History } from '../../text/history.js';
import { type Range, type SourceText, splitLines } from '../../text/source-text.js';
import { lazily } from '../../util/load.js';

const diff = lazily<{ diffArrays: typeof import('diff').diffArrays }>('diff/lib/diff/array.js');

const CONTEXT = 3;
const MAX_EDIT_LENGTH = 2000;

/** Lines that go, and lines that come, at one line of the original. Lines count from 0 and keep their breaks. */
interface Block {
  line: number;
  removed: string[];
  added: string[];
}

/** The whole lines that edits touched. Only they are compared, which keeps a long file linear. */
function touchedLines(history: History, original: SourceText): Range[] {
  const regions: Range[] = [];
  for (const range of history.touchedRanges()) {
    const [start, end] = [original.lineStart(range.start), original.nextLineStart(range.end)];
    const last = regions.at(-1);
    if (last && (start < last.end || start === original.text.length)) last.end = Math.max(last.end, end);
    else regions.push({ start, end });
  }
  return regions;
}

function compareLines(before: string[], after: string[]): { added?: boolean; removed?: boolean; value: string[] }[] {
  let [start, end] = [0, 0];
  const shorter = Math.min(before.length, after.length);
  while (start < shorter && before[start] === after[start]) start++;
  while (start + end < shorter && before.at(-1 - end) === after.at(-1 - end)) end++;
  const [gone, come] = [before.slice(start, before.length - end), after.slice(start, after.length - end)];
  const kept = new Set(gone);
  // Most edits leave no line in their middle alone, and need no search for those.
  const middle = come.some((line) => kept.has(line))
    ? diff().diffArrays(gone, come, { maxEditLength: MAX_EDIT_LENGTH })
    : undefined;
  return [
    { value: before.slice(0, start) },
    ...(middle ?? [
      { removed: true, value: gone },
      { added: true, value: come },
    ]),
  ];
}

function changedBlocks(history: History, original: SourceText): Block[] {
  const blocks: Block[] = [];
  const regions = touchedLines(history, original);
  for (const region of regions) {
    const before = splitLines(original.slice(region));
    // What is inserted at the end of a region belongs to the next one.
    const end = history.forward(region.end, 0, region === regions.at(-1) ? 'end' : 'start');
    const after = splitLines(history.text.slice(history.forward(region.start, 0, 'start'), end));
    const parts = compareLines(before, after);
    let line = original.lineOf(region.start) - 1;
    for (const { added, removed, value } of parts) {
      if ((added || removed) && value.length > 0) {
        if (blocks.length === 0 || endOf(blocks.at(-1) as Block) < line) blocks.push({ line, removed: [], added: [] });
        for (const text of value) blocks.at(-1)?.[added ? 'added' : 'removed'].push(text);
      }
      if (!added) line += value.length;
    }
  }
  return blocks;
}

/** A name as git writes it in a patch. It is kept ASCII, so that it means the same in a patch of any encoding. */
function quoted(name: string): string {
  if (/^[\w./-]+$/.test(name)) return name;
  const escaped = Buffer.from(name)
    .toString('latin1')
    .replace(/[^ !#-[\]-~]/g, (char) => `\\${char.charCodeAt(0).toString(8).padStart(3, '0')}`);
  return escaped === name ? name : `"${escaped}"`;
}

const endOf = (block: Block): number => block.line + block.removed.length;

/** Puts a sign before each line. */
function mark(sign: string, lines: string): string {
  if (lines === '') return '';
  const isEnded = lines.endsWith('\n');
  const marked = (isEnded ? lines.slice(0, -1) : lines).replaceAll('\n', `\n${sign}`);
  return `${sign}${marked}\n${isEnded ? '' : '\\ No newline at end of file\n'}`;
}

/** A patch in git's format, from a file's original text and name to its present ones. A new file has no old name. */
export function createPatch(oldName: string | undefined, name: string, history: History): string {
  const side = (prefix: string, file: string): string => quoted(prefix + file) + (file.includes(' ') ? '\t' : '');
  const title = `diff --git ${quoted(`a/${oldName ?? name}`)} ${quoted(`b/${name}`)}\n`;
  if (oldName === undefined) {
    const hunk = `@@ -0,0 +1,${splitLines(history.text).length} @@\n${mark('+', history.text)}`;
    return `${title}new file mode 100644\n--- /dev/null\n+++ ${side('b/', name)}\n${hunk}`;
  }
  const rename = oldName === name ? '' : `rename from ${quoted(oldName)}\nrename to ${quoted(name)}\n`;
  const hunks = hunksOf(history);
  return title + rename + (hunks && `--- ${side('a/', oldName)}\n+++ ${side('b/', name)}\n${hunks}`);
}

function hunksOf(history: History): string {
  const original = history.first;
  const lineCount = original.lineStarts.length - (history.original.endsWith('\n') ? 1 : 0);
  const context = (from: number, to: number): string =>
    from < to ? mark(' ', history.original.slice(original.lineStarts[from], original.lineStarts[to])) : '';

  const hunks: Block[][] = [];
  for (const block of changedBlocks(history, original)) {
    const previous = hunks.at(-1)?.at(-1);
    if (previous && block.line - endOf(previous) <= 2 * CONTEXT) hunks.at(-1)?.push(block);
    else hunks.push([block]);
  }
  let shift = 0;
  const body = hunks.map((blocks) => {
    const start = Math.max(0, (blocks[0] as Block).line - CONTEXT);
    const end = Math.min(lineCount, endOf(blocks.at(-1) as Block) + CONTEXT);
    const growth = blocks.reduce((sum, block) => sum + block.added.length - block.removed.length, 0);
    const header = `@@ -${start + 1},${end - start} +${start + 1 + shift},${end - start + growth} @@\n`;
    shift += growth;
    const lines = blocks.map(
      (block, index) =>
        context(index === 0 ? start : endOf(blocks[index - 1] as Block), block.line) +
        mark('-', block.removed.join('')) +
        mark('+', block.added.join('')),
    );
    return header + lines.join('') + context(endOf(blocks.at(-1) as Block), end);
  });
  return body.join('');
}
