import type { Range } from '../text/source-text.js';

/** A key and its value in the text of a JSON object. */
export interface JsonMember extends Range {
  key: string;
  keyEnd: number;
  value: Range;
}

const TOKEN = /"(?:[^"\\]|\\.)*"|[{}[\],:]|[^\s{}[\],:"]+/g;

/** The members of the object that fills a range of valid JSON. */
export function membersOf(text: string, { start, end }: Range): JsonMember[] {
  const members: JsonMember[] = [];
  let depth = 0;
  let previous = '';
  for (const { 0: token, index } of text.slice(start, end).matchAll(TOKEN)) {
    const range = { start: start + index, end: start + index + token.length };
    const open = members.at(-1);
    if (token === '}' || token === ']') depth--;
    if (depth === 1 && token.startsWith('"') && (previous === '{' || previous === ','))
      members.push({ ...range, key: JSON.parse(token), keyEnd: range.end, value: range });
    else if (open && depth === 1 && token !== ',' && token !== ':') {
      open.value = { start: previous === ':' ? range.start : open.value.start, end: range.end };
      open.end = range.end;
    }
    if (token === '{' || token === '[') depth++;
    previous = token;
  }
  return members;
}
