import { type Comment, type Edit, type Range, type SourceText, trimBlanksEnd } from '../text/source-text.js';
import { isDocComment } from './tags.js';

export interface Documented {
  doc?: Comment;
  /** All comments above the declaration, the doc block among them. */
  comments: readonly Comment[];
}

interface Line {
  text: string;
  wasCut: boolean;
}

const isEmpty = (text: string): boolean => !/[^ \t\r\n*]/.test(text);

/** Takes ranges out of a declaration's doc block, with the empty lines that this leaves, or the emptied block. */
export function removeFromDoc(file: SourceText, { doc, comments }: Documented, ranges: readonly Range[]): Edit[] {
  if (!doc || ranges.length === 0) return [];
  const lines = cutLines(file, doc, ranges);
  if (lines.some((line) => !isEmpty(line.text))) return [file.replace(doc, `/*${tidy(lines).join('\n')}*/`)];
  // With this block gone, PHP would hand the declaration the one above it.
  const shadowsTags = comments.some(
    (other) =>
      other.start < doc.start && isDocComment(other) && /@(?!author|copyright|license|package)/.test(other.text),
  );
  return [shadowsTags ? file.replace(doc, '/** */') : file.remove(doc)];
}

function cutLines(file: SourceText, doc: Comment, ranges: readonly Range[]): Line[] {
  const pending = ranges.toSorted((a, b) => b.start - a.start);
  let start = doc.start + 2;
  return doc.text
    .slice(2, -2)
    .split('\n')
    .map((original, index, all) => {
      const end = start + original.length;
      let text = '';
      let at = start;
      for (let cut = pending.at(-1); cut && cut.start < end; cut = pending.at(-1)) {
        pending.pop();
        text += file.text.slice(at, Math.max(at, cut.start));
        at = Math.max(at, file.skipBlanks(cut.end));
      }
      const wasCut = at > start;
      const rest = file.text.slice(at, end);
      const isCutToLineEnd = wasCut && index < all.length - 1 && (rest === '' || rest === '\r');
      start = end + 1;
      return { text: (isCutToLineEnd ? trimBlanksEnd(text) : text) + rest, wasCut };
    });
}

/** Drops emptied lines. Of the empty lines beside them, only one run between two paragraphs stays. */
function tidy(lines: Line[]): string[] {
  const kept: string[] = [];
  let gap: Line[] = [];
  let hasText = false;
  const closeGap = (isBetweenText: boolean): void => {
    const runs: string[][] = [[]];
    for (const line of gap) {
      if (line.wasCut) runs.push([]);
      else runs.at(-1)?.push(line.text);
    }
    if (runs.length === 1 || isBetweenText) kept.push(...(runs.find((run) => run.length > 0) ?? []));
    gap = [];
  };
  lines.forEach((line, index) => {
    const holdsText = !isEmpty(line.text);
    const isLast = index === lines.length - 1;
    if (!holdsText && index > 0 && !isLast) {
      gap.push(line);
      return;
    }
    closeGap(hasText && holdsText);
    kept.push(isLast && !holdsText && line.wasCut ? line.text.replace(/\*[ \t]*$/, '') : line.text);
    hasText ||= holdsText;
  });
  return kept;
}
