import type { Comment, Range } from '../text/source-text.js';
import { trimBlanksEnd } from '../text/source-text.js';
import { commentLines, type Tag } from './tags.js';

export interface ProviderName {
  className?: string;
  method: string;
}

/** As in PHPUnit 9, the name ends at the first character that no name has, such as `(` or a blank. */
export function readProviderValue(value: string): (ProviderName & { rest: string }) | undefined {
  const written = /^[\w.:\\\x7f-\uffff]+/.exec(value)?.[0];
  if (!written) return undefined;
  const [first = '', second] = written.split('::');
  const rest = value.slice(written.length).replace(/^\(\)/, '');
  return second === undefined ? { method: first, rest } : { className: first, method: second, rest };
}

export interface TestWithRow extends Range {
  json: string;
}

/** The rows of a `@testWith`: one a line, until a line does not start with a bracket. */
export function readTestWithRows(doc: Comment, tag: Tag): TestWithRow[] {
  const rows: TestWithRow[] = [];
  if (tag.value !== '' && !tag.value.startsWith('[')) return rows;
  if (tag.value !== '') rows.push({ json: tag.value, start: tag.end - tag.value.length, end: tag.end });
  for (const line of commentLines(doc)) {
    if (line.start <= tag.start) continue;
    const text = trimBlanksEnd(line.text);
    const first = text.search(/[^ \t*]/);
    if (first < 0 && rows.length === 0) continue;
    if (text[first] !== '[') break;
    rows.push({ json: text.slice(first), start: line.start + first, end: line.start + text.length });
  }
  return rows;
}
