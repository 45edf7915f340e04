import { indentInside, movableLineStarts } from '../text/blocks.js';
import type { Edit, Range } from '../text/source-text.js';
import type { PhpFile } from './file.js';
import type { ClassLike } from './outline.js';
import { type Call, descendants, isOnSelf, type Node } from './syntax.js';

/** Lines of generated code. A leading tab stands for one level of the file's own indentation. */
export type Lines = string[];

const indented = (lines: Lines): Lines => lines.map((line) => `\t${line}`);

export const guarded = (condition: string, lines: Lines): Lines => [`if (${condition}) {`, ...indented(lines), '}'];

/** Joins lines for a place that is indented by `indent`. The first line gets no indentation. */
export function layOut(file: PhpFile, offset: number, indent: string, lines: Lines): string {
  const eol = file.eolAt(offset);
  return lines
    .map(
      (line, index) =>
        (index === 0 || line === '' ? '' : indent) +
        line.replace(/^\t+/, (tabs) => file.indentUnit.repeat(tabs.length)),
    )
    .join(eol);
}

/** Replaces a statement. Where it is the body of an `if` or loop without braces, the new ones get a pair. */
export function replaceStatement(file: PhpFile, statement: Node, lines: Lines): Edit {
  const indent = file.indentAt(statement.start);
  const closeTag = file.slice(statement).endsWith('?>') ? ' ?>' : '';
  const needsBraces = statement.parent?.kind === 'statement' && (lines.length !== 1 || !lines[0]?.endsWith(';'));
  if (!needsBraces) {
    if (lines.length === 0 && closeTag === '') return file.remove(statement);
    const endsInComment =
      /\/\/|#/.test(lines.at(-1) ?? '') && !lines.at(-1)?.endsWith(';') && !file.endsLine(statement.end);
    return file.replace(
      statement,
      layOut(file, statement.start, indent, lines) +
        closeTag +
        (endsInComment ? file.eolAt(statement.end) + indent : ''),
    );
  }
  let start = statement.start;
  while (/\s/.test(file.text[start - 1] ?? '')) start--;
  const followsComment = /\/\/|#/.test(file.text.slice(file.lineStart(start), start));
  const outer = file.indentAt(start);
  const opening = followsComment ? `${file.eolAt(start)}${outer}{` : ' {';
  return file.replace(
    { start, end: statement.end },
    layOut(file, start, outer, [opening, ...indented(lines), '}']) + closeTag,
  );
}

/** Puts what a block holds, or a single statement, in the place of the statement that it belongs to. */
export function unwrapBlock(file: PhpFile, outer: Node, inner: Node): Edit[] {
  const inside = inner.kind === 'block' ? { start: inner.start + 1, end: inner.end - 1 } : inner;
  const text = file.slice(inside);
  const kept = { start: inside.end - text.trimStart().length, end: inside.start + text.trimEnd().length };
  const surplus = Math.max(0, file.indentAt(kept.start).length - file.indentAt(outer.start).length);
  const strings = descendants(inner).filter(({ kind }) => kind === 'string');
  return [
    file.replace({ start: outer.start, end: kept.start }, ''),
    ...movableLineStarts(file, kept, strings).map((start) =>
      file.replace({ start, end: Math.min(file.skipBlanks(start), start + surplus) }, ''),
    ),
    file.replace({ start: kept.end, end: outer.end }, ''),
  ];
}

/** Adds a method at the end of a class. */
export function appendMethod(owner: ClassLike, lines: Lines): Edit {
  const { file, braces } = owner;
  const close = braces.end - 1;
  const eol = file.eolAt(close);
  const indent = indentInside(file, braces);
  const text = eol + indent + layOut(file, close, indent, lines) + eol;
  return file.insert(file.startsLine(close) ? file.lineStart(close) : close, text, lines.join());
}

/** Adds a class or interface below another. Several are sorted by their text. */
export function appendDeclaration({ file, start, end }: ClassLike, lines: Lines): Edit {
  const indent = file.indentAt(start);
  const text = file.eolAt(end).repeat(2) + indent + layOut(file, end, indent, lines);
  return file.insert(end, text, lines.join());
}

/** Removes the arguments at these positions. Comments between arguments stay. */
export function removeArguments(call: Call, isRemoved: (position: number) => boolean): Edit[] {
  const { file } = call.scope;
  const lastKept = call.args.findLastIndex((_, position) => !isRemoved(position));
  return call.args.flatMap((item, position) => {
    if (!isRemoved(position)) return [];
    const previous = call.args[position - 1];
    const next = call.args[position + 1];
    const range =
      position < lastKept && next
        ? { start: item.start, end: next.start }
        : { start: previous?.end ?? item.start, end: item.end };
    return [file.replace(range, commentsKept(file, range))];
  });
}

/** The comments of a range, in a form that can stand in for it. */
export function commentsKept(file: PhpFile, range: Range): string {
  const eol = file.eolAt(range.start) + file.indentAt(range.end);
  return file
    .scan(range)
    .comments.map(({ text }) => ` ${text}${text.startsWith('/*') ? '' : eol}`)
    .join('');
}

/** The range from a call's `->` to its end. */
function linkRange(call: Call): Range {
  const start = call.scope.file.scan({ start: call.receiver?.end ?? call.start, end: call.nameRange.start }).tokens[0]
    ?.start;
  return { start: start ?? call.start, end: call.end };
}

/** What separates the links of a fluent chain at this call: a line break where they stand on lines of their own. */
function linkSeparator(call: Call): string {
  const { file } = call.scope;
  const { start } = linkRange(call);
  return file.startsLine(start) ? file.eolAt(start) + file.indentAt(start) : '';
}

/** Replaces one `->link(…)` of a fluent chain with any number of others. */
export function replaceLink(call: Call, links: string[]): Edit {
  const { file } = call.scope;
  const range = linkRange(call);
  if (links.length > 0) return file.replace(range, links.map((link) => `->${link}`).join(linkSeparator(call)));
  if (file.endsLine(range.end)) return file.remove(range);
  // What follows moves up to the link before, unless a comment stands in between.
  const start = call.receiver?.end ?? range.start;
  return file.replace(/\S/.test(file.text.slice(start, range.start)) ? range : { start, end: range.end }, '');
}

/** What stands before a call's name: `$this->`, `self::`, or nothing. */
export const calleePrefix = (call: Call): string =>
  call.scope.file.text.slice(call.start, call.nameRange.start).replace(/\s+/g, '');

/** Whether a call stands in a method called `name`, which stands in for PHPUnit's. Renamed, it would call itself. */
export const isInStandIn = (call: Call, name: string): boolean =>
  isOnSelf(call) && call.scope.method?.key === name.toLowerCase();
