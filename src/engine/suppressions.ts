import type { ParsedFile } from '../text/parsed-file.js';
import { type Comment, contains, type Range } from '../text/source-text.js';
import { Memo } from '../util/memo.js';

interface Suppression extends Range {
  /** Empty for all rules. */
  rules: string[];
}

const DIRECTIVE = /testshift-ignore(-file)?(?![\w-]):?[ \t]*((?:[a-z]+(?:-[a-z\d]+)+[ \t,]*)*)/g;

const known = new Memo<ParsedFile, Suppression[]>();

/** A comment above a declaration covers all of it. Any other covers the next line, or its own if it follows code. */
function reachOf(comment: Comment, file: ParsedFile): Range {
  const declaration = file.declarationAt(comment.start);
  if (declaration && comment.end <= declaration.headStart) return declaration;
  if (declaration && 'doc' in declaration && (declaration.doc as Comment | undefined)?.start === comment.start)
    return declaration;
  if (!file.startsLine(comment.start) || !file.endsLine(comment.end))
    return { start: file.lineStart(comment.start), end: file.nextLineStart(comment.end) };
  return { start: comment.start, end: file.nextLineStart(file.nextLineStart(comment.end)) };
}

function readSuppressions(file: ParsedFile): Suppression[] {
  if (!file.text.includes('testshift-ignore')) return [];
  return file.allComments().flatMap((comment) =>
    [...comment.text.matchAll(DIRECTIVE)].map(([, isForFile, ids = '']) => {
      const { start, end } = isForFile ? { start: 0, end: file.text.length + 1 } : reachOf(comment, file);
      return { start, end, rules: ids.split(/[\s,]+/).filter(Boolean) };
    }),
  );
}

/** `names` are a finding's rule and kind. */
export function isSuppressed(names: readonly string[], file: ParsedFile, offset: number): boolean {
  return known
    .get(file, file, readSuppressions)
    .some(
      (range) =>
        contains(range, offset) && (range.rules.length === 0 || range.rules.some((name) => names.includes(name))),
    );
}
