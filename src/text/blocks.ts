import type { Edit, Range, SourceText } from './source-text.js';

/** The indentation of statements directly inside a pair of braces. */
export function indentInside(file: SourceText, braces: Range): string {
  const secondLine = file.nextLineStart(braces.start);
  const firstText = secondLine + file.text.slice(secondLine, braces.end).search(/\S/);
  const outer = file.indentAt(braces.start);
  const found = secondLine < braces.end && firstText < braces.end - 1 ? file.indentAt(firstText) : '';
  return found.length > outer.length ? found : outer + file.indentUnit;
}

/** Skips the comments that share a line with `offset`: they speak of what stands before them. */
function afterTrailingComments(file: SourceText, offset: number): number {
  let end = offset;
  for (;;) {
    const at = file.skipBlanks(end);
    const opener = file.text.slice(at, at + 2);
    if (opener === '//' || (opener[0] === '#' && opener !== '#[')) return file.lineEnd(at);
    if (opener !== '/*') return end;
    end = file.text.indexOf('*/', at + 2) + 2;
  }
}

/** Makes `statements` the first ones between a pair of braces. A one-line body is opened up. */
export function prependStatements(file: SourceText, braces: Range, statements: string[]): Edit[] {
  const eol = file.eolAt(braces.start);
  const close = braces.end - 1;
  const inner = eol + indentInside(file, braces);
  const outer = eol + file.indentAt(braces.start);
  const added = statements.map((statement) => inner + statement).join('');
  const opening = afterTrailingComments(file, braces.start + 1);

  if (file.endsLine(opening)) {
    const next = file.skipBlanks(file.nextLineStart(opening));
    const isSetApart = next === close || file.endsLine(next);
    return [file.insert(file.lineEnd(opening), isSetApart ? added : added + eol)];
  }
  const first = file.skipBlanks(opening);
  if (first === close) return [file.replace({ start: opening, end: close }, added + outer)];
  const edits = [file.replace({ start: opening, end: first }, added + eol + inner)];
  if (!file.startsLine(close)) edits.push(file.replace({ start: file.skipBlanksBack(close), end: close }, outer));
  return edits;
}

/** Puts `statements` directly before the statement at `offset`. */
export function insertStatements(file: SourceText, offset: number, statements: string[]): Edit {
  const separator = file.startsLine(offset) ? file.eolAt(offset) + file.indentAt(offset) : ' ';
  return file.insert(offset, statements.map((statement) => statement + separator).join(''));
}

/** Where the line comments begin that stand directly above the statement at `offset`, and so belong to it. */
export function startWithComments(file: SourceText, offset: number): number {
  const above = file.startsLine(offset) && file.skipBlanks(file.lineStart(file.lineStart(offset) - 1));
  return above && above < offset && file.text.startsWith('//', above) ? startWithComments(file, above) : offset;
}

/** The starts of the non-empty lines that begin inside `range` and outside every `verbatim` range. */
export function movableLineStarts(file: SourceText, range: Range, verbatim: readonly Range[]): number[] {
  const frozen = new Set(
    verbatim.flatMap((part) => file.lineStarts.slice(file.lineOf(part.start), file.lineOf(part.end - 1))),
  );
  return file.lineStarts
    .slice(file.lineOf(range.start), file.lineOf(range.end))
    .filter((start) => !frozen.has(start) && !file.endsLine(start));
}
