import { type Comment, isBlank, type Range, trimBlanksEnd } from '../text/source-text.js';

/** An `@name value`. The range runs from the `@` to the end of the value. */
export interface Tag extends Range {
  name: string;
  /** The rest of the line. */
  value: string;
  nameRange: Range;
  /** Whether only the comment's own decoration stands before it. */
  leadsLine: boolean;
  hasTrailingBlank: boolean;
  /** The name runs into other text, as in `@group:slow`, so PHPUnit sees no tag. */
  isGlued: boolean;
  /** The earlier tag on the line, whose value this one is a part of. */
  host?: Tag;
}

// PHPUnit searches the whole comment for these. All others come from a pass that takes one tag a line.
const FOUND_ANYWHERE = new Set([
  'expectedException',
  'dataProvider',
  'testWith',
  'requires',
  'before',
  'after',
  'beforeClass',
  'afterClass',
  'preCondition',
  'postCondition',
]);

const TAG_NAME = /@[A-Za-z_-]+/y;

export const isDocComment = (comment: Comment): boolean => /^\/\*\*\s/.test(comment.text);

/** Whether PHPUnit reads this as a tag. */
export const isRead = (tag: Tag): boolean => !tag.isGlued && (!tag.host || FOUND_ANYWHERE.has(tag.name));

/** The lines between `/*` and its end, without their breaks. */
export function commentLines(comment: Comment): { text: string; start: number }[] {
  let next = comment.start + 2;
  return comment.text
    .slice(2, -2)
    .split('\n')
    .map((line) => {
      const start = next;
      next += line.length + 1;
      return { text: line.endsWith('\r') ? line.slice(0, -1) : line, start };
    });
}

/** Everything in a block comment that looks like a tag, whether PHPUnit reads it or not. */
export function readTags(comment: Comment | undefined): Tag[] {
  const tags: Tag[] = [];
  if (!comment?.text.includes('@')) return tags;
  for (const line of commentLines(comment)) {
    if (!line.text.includes('@')) continue;
    const text = trimBlanksEnd(line.text);
    const firstText = text.search(/[^ \t*]/);
    let host: Tag | undefined;
    for (let index = text.indexOf('@'); index >= 0; index = text.indexOf('@', index + 1)) {
      TAG_NAME.lastIndex = index;
      if (!TAG_NAME.test(text)) continue;
      const nameEnd = TAG_NAME.lastIndex;
      let valueStart = nameEnd;
      while (isBlank(text[valueStart])) valueStart++;
      const tag: Tag = {
        name: text.slice(index + 1, nameEnd),
        value: text.slice(valueStart),
        start: line.start + index,
        end: line.start + text.length,
        nameRange: { start: line.start + index, end: line.start + nameEnd },
        leadsLine: index === firstText,
        hasTrailingBlank: text.length < line.text.length,
        isGlued: nameEnd < text.length && valueStart === nameEnd,
        host,
      };
      tags.push(tag);
      if (!tag.isGlued) host ??= tag;
    }
  }
  return tags;
}

/** The tags called `name` that PHPUnit reads. */
export const tagsNamed = (tags: readonly Tag[], name: string): Tag[] =>
  tags.filter((tag) => tag.name === name && isRead(tag));

// No tag takes more. Without a bound, a line of tags would be split once for each of them.
const MAX_WORDS = 40;

export const splitWords = (value: string): string[] => value.split(/[ \t]+/, MAX_WORDS).filter(Boolean);
