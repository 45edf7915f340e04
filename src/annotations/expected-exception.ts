import { isRead, splitWords, type Tag, tagsNamed } from './tags.js';

export const EXCEPTION_TAGS = [
  'expectedException',
  'expectedExceptionMessage',
  'expectedExceptionMessageRegExp',
  'expectedExceptionCode',
];

/** Where a migration follows the author and departs from what PHPUnit did. */
export type Departure =
  'pattern-beside-message' | 'blank-after-class' | 'sentence' | 'two-words' | 'empty-code' | 'tags-on-one-line';

export interface ExpectedException {
  classTag: Tag;
  className: string;
  message?: string;
  /** PHPUnit looked for a class constant only in a tag of its own. */
  isMessageInline: boolean;
  pattern?: string;
  patternTag?: Tag;
  code?: string;
  departures: Departure[];
  /** The tags that go when the expectation becomes code. */
  tags: Tag[];
  /** Those among them that another one overruled. */
  overruled: Tag[];
}

/** Tells whether a second word after the class is a code. Without it, the rest of the line is the message. */
export type CodeTest = (word: string) => boolean;

const CLASS_WORD = /^[\w\\:.{|}~\x7f-\uffff]+$/;

export const isExceptionTag = (tag: Tag): boolean => EXCEPTION_TAGS.includes(tag.name);

/** The integer that PHP makes of numeric text, in decimal. */
export function integerCode(text: string): string | undefined {
  if (/^[+-]?\d+$/.test(text)) return BigInt(text).toString();
  if (!/^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(text)) return undefined;
  return Number.isFinite(Number(text)) ? BigInt(Math.trunc(Number(text))).toString() : '0';
}

/** Reads the exception tags of one doc block as PHPUnit 8.5 did, but for the listed departures. */
export function readExpectedException(all: readonly Tag[], isCode?: CodeTest): ExpectedException | undefined {
  const candidates = tagsNamed(all, 'expectedException').filter((tag) =>
    CLASS_WORD.test(splitWords(tag.value)[0] ?? ''),
  );
  const classTag = candidates.find((tag) => splitWords(tag.value).length <= 3) ?? candidates[0];
  if (!classTag) return undefined;

  const className = splitWords(classTag.value)[0] ?? '';
  const rest = classTag.value.slice(className.length).replace(/^[ \t]+/, '');
  const sameLine = tagsAfterClass(all, classTag, rest);
  const own = [...sameLine, ...all.filter((tag) => isExceptionTag(tag) && isRead(tag))];
  const [messageTag, patternTag, codeTag] = EXCEPTION_TAGS.slice(1).map((name) => own.find((tag) => tag.name === name));
  const inline = readInline(sameLine.length > 0 ? '' : rest, isCode);

  const departures: Departure[] = inline.departure ? [inline.departure] : [];
  const message = inline.message || messageTag?.value || undefined;
  const pattern = patternTag?.value || undefined;
  const code = inline.code ?? codeTag?.value;
  const wordCount = splitWords(rest).length;
  if (sameLine.length > 0) departures.push('tags-on-one-line');
  if (wordCount === 0 && classTag.hasTrailingBlank && message) departures.push('blank-after-class');
  else if (message && pattern) departures.push('pattern-beside-message');
  if (code === '' || (wordCount === 1 && classTag.hasTrailingBlank)) departures.push('empty-code');

  const counted = [classTag, inline.message ? undefined : messageTag, patternTag, inline.code ? undefined : codeTag];
  return {
    classTag,
    className,
    message,
    isMessageInline: inline.message !== '',
    pattern,
    patternTag,
    code: code || undefined,
    departures,
    tags: own,
    overruled: own.filter((tag) => !counted.includes(tag) && !(tag.host && isExceptionTag(tag.host) && isRead(tag))),
  };
}

/** The tags of `@expectedException Foo @expectedExceptionMessage bar`, each with its value up to the next. */
function tagsAfterClass(all: readonly Tag[], classTag: Tag, rest: string): Tag[] {
  const after = all.filter(
    (tag) => tag.start > classTag.start && tag.start < classTag.end && isExceptionTag(tag) && !tag.isGlued,
  );
  if (after[0]?.start !== classTag.end - rest.length) return [];
  return after.map((tag, index) => {
    const surplus = tag.end - (after[index + 1]?.start ?? tag.end);
    return { ...tag, value: tag.value.slice(0, tag.value.length - surplus).trimEnd() };
  });
}

function readInline(rest: string, isCode?: CodeTest): { message: string; code?: string; departure?: Departure } {
  const [first = '', second, third] = splitWords(rest);
  if (second === undefined || !isCode) return { message: rest };
  if (third !== undefined) return { message: rest, departure: 'sentence' };
  return isCode(second) ? { message: first, code: second } : { message: rest, departure: 'two-words' };
}
