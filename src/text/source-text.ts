export interface Range {
  start: number;
  end: number;
}

export interface Edit extends Range {
  path: string;
  text: string;
  /** Insertions that carry an order may share an offset, and are written sorted by it. */
  order?: string;
}

export interface Comment extends Range {
  text: string;
}

/** A fault in a user's file, as opposed to a fault in testshift. */
export class SourceError extends Error {
  constructor(
    message: string,
    readonly offset?: number,
  ) {
    super(message);
  }
}

export const contains = (outer: Range, offset: number): boolean => outer.start <= offset && offset < outer.end;

export const isBlank = (char: string | undefined): boolean => char === ' ' || char === '\t';

/** The lines keep their breaks. */
export const splitLines = (text: string): string[] => text.match(/[^\n]*\n|[^\n]+/g) ?? [];

/** Unlike `trimEnd`, spares what only JavaScript calls white space: byte 0xA0 is part of many legacy characters. */
export function trimBlanksEnd(text: string): string {
  let end = text.length;
  while (isBlank(text[end - 1]) || text[end - 1] === '\r') end--;
  return text.slice(0, end);
}

/** The index of the last item whose key is at most `value`, or -1. The keys must be ascending. */
export function lastAtOrBefore<T>(items: readonly T[], value: number, key: (item: T) => number): number {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (key(items[middle] as T) <= value) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

/** A file's text, with its layout and the means to describe edits to it. */
export class SourceText {
  private knownLineStarts?: number[];
  private knownIndentUnit?: string;

  constructor(
    readonly path: string,
    readonly text: string,
  ) {}

  get lineStarts(): number[] {
    if (!this.knownLineStarts) {
      this.knownLineStarts = [0];
      for (let at = this.text.indexOf('\n'); at >= 0; at = this.text.indexOf('\n', at + 1))
        this.knownLineStarts.push(at + 1);
    }
    return this.knownLineStarts;
  }

  /** One level of indentation, as the first indented line of code has it. */
  get indentUnit(): string {
    this.knownIndentUnit ??= /\n(\t| {2,8})[^\s*]/.exec(this.text)?.[1] ?? '    ';
    return this.knownIndentUnit;
  }

  slice(range: Range): string {
    return this.text.slice(range.start, range.end);
  }

  /** Lines count from 1. */
  lineOf(offset: number): number {
    return lastAtOrBefore(this.lineStarts, offset, (start) => start) + 1;
  }

  /** Columns count from 1, and a byte-order mark takes none. */
  columnOf(offset: number): number {
    const start = this.lineStart(offset);
    return Math.max(1, offset - start + (start === 0 && this.text[0] === '\uFEFF' ? 0 : 1));
  }

  lineStart(offset: number): number {
    return this.lineStarts[this.lineOf(offset) - 1] ?? 0;
  }

  nextLineStart(offset: number): number {
    return this.lineStarts[this.lineOf(offset)] ?? this.text.length;
  }

  /** Where the line's text ends, before its line break. */
  lineEnd(offset: number): number {
    const next = this.lineStarts[this.lineOf(offset)];
    if (next === undefined) return this.text.length;
    return this.text[next - 2] === '\r' ? next - 2 : next - 1;
  }

  /** The line break of this line, or of the one before where the last line has none. */
  eolAt(offset: number): string {
    const next = this.lineStarts[this.lineOf(offset)] ?? this.lineStart(offset);
    return this.text[next - 2] === '\r' ? '\r\n' : '\n';
  }

  indentAt(offset: number): string {
    const start = this.lineStart(offset);
    return this.text.slice(start, this.skipBlanks(start));
  }

  skipBlanks(offset: number): number {
    let at = offset;
    while (isBlank(this.text[at])) at++;
    return at;
  }

  skipBlanksBack(offset: number): number {
    let at = offset;
    while (isBlank(this.text[at - 1])) at--;
    return at;
  }

  startsLine(offset: number): boolean {
    const at = this.skipBlanksBack(offset);
    return at === 0 || this.text[at - 1] === '\n' || (at === 1 && this.text[0] === '\uFEFF');
  }

  endsLine(offset: number): boolean {
    return this.skipBlanks(offset) >= this.lineEnd(offset);
  }

  replace(range: Range, text: string): Edit {
    return { path: this.path, start: range.start, end: range.end, text };
  }

  insert(offset: number, text: string, order?: string): Edit {
    return { path: this.path, start: offset, end: offset, text, order };
  }

  /** Deletes a range with the blanks it would leave over, and its lines if it had them to itself. */
  remove({ start, end }: Range): Edit {
    if (!this.endsLine(end)) return this.replace({ start, end: this.skipBlanks(end) }, '');
    const last = this.startsLine(start) ? this.nextLineStart(end) : this.lineEnd(end);
    return this.replace({ start: this.skipBlanksBack(start), end: last }, '');
  }
}
