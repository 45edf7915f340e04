import type { Edit, Range, SourceText } from '../text/source-text.js';
import { attributeOf, escapeXml, type XmlAttribute, type XmlElement } from './xml.js';

/** Attributes to write. Those without a value are left out. */
export type Values = Readonly<Record<string, string | undefined>>;

const spell = (values: Values): string[] =>
  Object.entries(values).flatMap(([name, value]) => (value === undefined ? [] : `${name}="${escapeXml(value)}"`));

/** The lines of a new element. A tab at the start of a line stands for one level of the file's indentation. */
export function element(name: string, values: Values = {}, inner: readonly string[] = []): string[] {
  const head = [name, ...spell(values)].join(' ');
  return inner.length === 0 ? [`<${head}/>`] : [`<${head}>`, ...inner.map((line) => line && `\t${line}`), `</${name}>`];
}

const rootOf = (inner: XmlElement): XmlElement => (inner.parent ? rootOf(inner.parent) : inner);

function indentUnitOf(file: SourceText, near: XmlElement): string {
  const first = rootOf(near).children.find(({ start }) => file.startsLine(start));
  return (first && file.indentAt(first.start)) || '    ';
}

function layOut(file: SourceText, near: XmlElement, lines: readonly string[], indent: string): string {
  const unit = indentUnitOf(file, near);
  return lines
    .map((line) => line && indent + line.replace(/^\t+/, (tabs) => unit.repeat(tabs.length)))
    .join(file.eolAt(near.start));
}

/** The text of a range as lines for `element`, with its comments and its inner layout. */
export function linesOf(file: SourceText, near: XmlElement, range: Range): string[] {
  const text = file.slice(range);
  if (text.trim() === '') return [];
  const indent = file.indentAt(range.start + text.search(/\S/));
  const unit = indentUnitOf(file, near);
  return text
    .trim()
    .split(/\r?\n/)
    .map((line) => (line.startsWith(indent) ? line.slice(indent.length) : line.trimStart()))
    .map((line) => line.replace(new RegExp(`^(?:${unit})+`), (blanks) => '\t'.repeat(blanks.length / unit.length)));
}

/** Takes a blank line along, where two would meet or one would be left at the edge of its parent. */
export function removeElement(file: SourceText, removed: XmlElement): Edit {
  const edit = file.remove(removed);
  if (!file.startsLine(removed.start) || !file.endsLine(removed.end) || edit.start === 0) return edit;
  const isBlankBelow = file.endsLine(edit.end);
  const above = file.lineStart(edit.start - 1);
  if (file.endsLine(above) && (isBlankBelow || file.skipBlanks(edit.end) === removed.parent?.content?.end))
    return { ...edit, start: above };
  const isFirst = file.text.slice(removed.parent?.content?.start, edit.start).trim() === '';
  return isFirst && isBlankBelow ? { ...edit, end: file.nextLineStart(edit.end) } : edit;
}

export function replaceElement(file: SourceText, old: XmlElement, lines: readonly string[]): Edit {
  if (lines.length === 0) return removeElement(file, old);
  return file.replace(old, layOut(file, old, lines, file.indentAt(old.start)).trimStart());
}

const standsApart = (file: SourceText, { start, end }: XmlElement): boolean =>
  /\n[ \t\r]*\n[ \t]*$/.test(file.text.slice(Math.max(0, start - 80), start)) ||
  /^[ \t\r]*\n[ \t\r]*\n/.test(file.text.slice(end, end + 80));

/** Adds a sibling, with a blank line between if the sections of the file have one. */
export function insertAfter(file: SourceText, anchor: XmlElement, lines: readonly string[]): Edit {
  const eol = file.eolAt(anchor.start);
  const gap = !anchor.parent?.parent && standsApart(file, anchor) ? eol : '';
  const text = eol + gap + layOut(file, anchor, lines, file.indentAt(anchor.start));
  const hasRemark = /^[ \t]*<!--.*-->[ \t]*$/.test(file.text.slice(anchor.end, file.lineEnd(anchor.end)));
  return file.insert(hasRemark ? file.lineEnd(anchor.end) : anchor.end, text, text);
}

export function appendTo(file: SourceText, parent: XmlElement, lines: readonly string[]): Edit {
  const last = parent.children.at(-1);
  if (last) return insertAfter(file, last, lines);
  const eol = file.eolAt(parent.start);
  const indent = file.indentAt(parent.start);
  const inner = eol + layOut(file, parent, lines, indent + indentUnitOf(file, parent)) + eol + indent;
  if (!parent.content)
    return file.replace({ start: file.skipBlanksBack(parent.end - 2), end: parent.end }, `>${inner}</${parent.name}>`);
  const start = parent.content.start + file.slice(parent.content).trimEnd().length;
  return file.replace({ start, end: parent.content.end }, inner);
}

const blanksBefore = (file: SourceText, { start }: Range): string =>
  /\s*$/.exec(file.text.slice(Math.max(0, start - 200), start))?.[0] ?? '';

/** What stands between two attributes of an element: a space, or a line break and an indent. */
function separatorIn(file: SourceText, { attributes }: XmlElement): string {
  const onOwnLine = attributes.findLast(({ start }) => file.startsLine(start));
  return onOwnLine ? file.eolAt(onOwnLine.start) + file.indentAt(onOwnLine.start) : ' ';
}

/** Puts other attributes in the place of one, or none. */
export function replaceAttribute(file: SourceText, owner: XmlElement, old: XmlAttribute, values: Values = {}): Edit {
  const written = spell(values).join(separatorIn(file, owner));
  if (written !== '') return file.replace(old, written);
  // The next attribute moves up where this one opens a line that goes on, or shares the tag's first line.
  const next = owner.attributes[owner.attributes.indexOf(old) + 1];
  const opens = old === owner.attributes[0] ? !file.startsLine(old.start) : file.startsLine(old.start);
  if (next && opens && (old === owner.attributes[0] || !file.startsLine(next.start)))
    return file.replace({ start: old.start, end: next.start }, '');
  return file.replace({ start: old.start - blanksBefore(file, old).length, end: old.end }, '');
}

export function setAttribute(file: SourceText, owner: XmlElement, name: string, value: string): Edit {
  const old = attributeOf(owner, name);
  if (old) return replaceAttribute(file, owner, old, { [name]: value });
  const text = separatorIn(file, owner) + spell({ [name]: value }).join('');
  return file.insert((owner.attributes.at(-1) ?? owner.nameRange).end, text, text);
}
