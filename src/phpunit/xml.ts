import { type Comment, type Range, SourceError } from '../text/source-text.js';
import { lazily } from '../util/load.js';

const saxes = lazily<typeof import('saxes')>('saxes');

export interface XmlAttribute extends Range {
  name: string;
  value: string;
}

/** An element, with the place of each of its parts. */
export interface XmlElement extends Range {
  name: string;
  nameRange: Range;
  attributes: XmlAttribute[];
  /** What lies between its tags. Absent if it closes itself. */
  content?: Range;
  /** Its own text, trimmed. */
  text: string;
  children: XmlElement[];
  parent?: XmlElement;
}

const ATTRIBUTE = /([^\s=]+)\s*=\s*(?:"[^"]*"|'[^']*')/g;

/** @throws SourceError if the text is not well-formed */
export function parseXml(text: string): { root: XmlElement; comments: Comment[] } {
  const parser = new (saxes().SaxesParser)();
  const comments: Comment[] = [];
  let root: XmlElement | undefined;
  let open: XmlElement | undefined;
  parser.on('opentag', ({ name, attributes: values, isSelfClosing }) => {
    const end = parser.position;
    const start = text.lastIndexOf('<', end - 1);
    const nameRange = { start, end: start + 1 + name.length };
    const attributes = [...text.slice(nameRange.end, end).matchAll(ATTRIBUTE)].map(
      ({ 0: all, 1: key = '', index }) => ({
        name: key,
        value: values[key] ?? '',
        start: nameRange.end + index,
        end: nameRange.end + index + all.length,
      }),
    );
    const content = isSelfClosing ? undefined : { start: end, end };
    const element: XmlElement = {
      name,
      nameRange,
      start,
      end,
      attributes,
      content,
      text: '',
      children: [],
      parent: open,
    };
    open?.children.push(element);
    root ??= element;
    open = element;
  });
  parser.on('closetag', () => {
    if (!open) return;
    open.end = parser.position;
    open.text = open.text.trim();
    if (open.content) open.content.end = text.lastIndexOf('<', open.end - 1);
    open = open.parent;
  });
  const addText = (content: string): void => {
    if (open) open.text += content;
  };
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('comment', (content) =>
    comments.push({ text: content, start: text.lastIndexOf('<!--', parser.position), end: parser.position }),
  );
  parser.on('error', (error) => {
    throw new SourceError(`not well-formed XML: ${error.message.replace(/^\d+:\d+: /, '')}`, parser.position);
  });
  parser.write(text).close();
  if (!root) throw new SourceError('not well-formed XML: it has no root element');
  return { root, comments };
}

export const attributeOf = (element: XmlElement | undefined, name: string): XmlAttribute | undefined =>
  element?.attributes.find((attribute) => attribute.name === name);

/** The elements at a path of names below an element, such as `filter/whitelist`. */
export const elementsAt = (element: XmlElement, path: string): XmlElement[] =>
  path
    .split('/')
    .filter(Boolean)
    .reduce(
      (level, name) => level.flatMap(({ children }) => children.filter((child) => child.name === name)),
      [element],
    );

export const escapeXml = (text: string): string =>
  text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('"', '&quot;');
