import type { Edit } from '../text/source-text.js';
import { cached } from '../util/collections.js';
import { Memo } from '../util/memo.js';
import type { PhpFile } from './file.js';
import { type Import, type ImportKind, type Namespace, sameName, shortName } from './namespace.js';

/** A way to write a name, with the import that it needs. */
export interface Reference {
  text: string;
  edits: Edit[];
}

const namePatterns = new Map<string, RegExp>();
const references = new Memo<Namespace, Map<string, Reference>>();
const usedNames = new Memo<Namespace, Set<string>>();

/** Every word that a namespace section may use as a class name, in code or as a doc type. In lower case. */
function namesUsedIn(file: PhpFile, namespace: Namespace): Set<string> {
  return usedNames.get(file, namespace, () => {
    const { tokens, comments } = file.scan({ start: namespace.start, end: Math.min(namespace.end, file.text.length) });
    const names = new Set<string>();
    tokens.forEach((token, index) => {
      if (token.kind === 'name' && !/^(\??->|::|function|const)$/.test(tokens[index - 1]?.key ?? ''))
        names.add(token.text.toLowerCase().split('\\', 1)[0] ?? '');
    });
    for (const comment of comments) {
      for (const [, type, annotation] of comment.text.matchAll(
        /@(?:var|param|return|throws|see|property|method)[ \t]+(\S+)|@([A-Z]\w*)/g,
      )) {
        for (const name of (type ?? annotation ?? '').split(/[^\w\\]+/))
          names.add(name.split('\\', 1)[0]?.toLowerCase() ?? '');
      }
    }
    return names;
  });
}

/** Refers to a class by its short name where that is free, else in full. `exists` knows the classes of other files. */
export function referToClass(
  file: PhpFile,
  namespace: Namespace,
  name: string,
  exists: (name: string) => boolean,
): Reference {
  return cached(
    references.get(file, namespace, () => new Map()),
    name,
    () => chooseReference(file, namespace, name, exists),
  );
}

function chooseReference(
  file: PhpFile,
  namespace: Namespace,
  name: string,
  exists: (name: string) => boolean,
): Reference {
  const imported = namespace.imports.find((candidate) => candidate.kind === 'class' && sameName(candidate.name, name));
  if (imported) return { text: imported.alias, edits: [] };
  const short = shortName(name);
  if (namespace.resolve(short) === name) return { text: short, edits: [] };
  // PHP's own classes are imported only where the file does that already.
  if (short === name && !namespace.imports.some((other) => other.kind === 'class' && !other.name.includes('\\')))
    return { text: `\\${name}`, edits: [] };
  const isTaken =
    namespace.importOf(short) ||
    (mentionsAsName(file, short) && namesUsedIn(file, namespace).has(short.toLowerCase())) ||
    exists(namespace.qualify(short));
  return isTaken ? { text: `\\${name}`, edits: [] } : { text: short, edits: addImport(file, namespace, name, 'class') };
}

/** A search of the text is far cheaper than a scan, and mostly settles it. */
const mentionsAsName = (file: PhpFile, short: string): boolean =>
  cached(namePatterns, short, () => new RegExp(`(?<![\\w$@\\\\])${short}\\b`, 'i')).test(file.text) ||
  file.text.includes(`@${short}`);

const sortKey = (name: string): string => name.toLowerCase().replace(/[\\_]/g, ' ');

/** A `use` line, sorted into the existing ones. */
export function addImport(file: PhpFile, namespace: Namespace, name: string, kind: ImportKind): Edit[] {
  const line = kind === 'class' ? `use ${name};` : `use ${kind} ${name};`;
  const order = `use ${sortKey(name)}`;
  // An import counts only from its own line on, so it has to stand above the first class.
  const firstClass = file.classes.find((type) => type.namespace === namespace)?.headStart ?? file.text.length;
  const above = namespace.imports.filter((imported) => imported.statement.start < firstClass);
  const peers = above.filter((imported) => imported.kind === kind);
  const before = peers.findLast((imported) => `use ${sortKey(imported.name)}` < order);
  const anchor = (before ?? peers[0] ?? above[0])?.statement;
  if (!anchor) return addFirstImport(file, namespace, line, order);

  const separator = file.eolAt(anchor.start) + file.indentAt(anchor.start);
  if (!before) return [file.insert(anchor.start, line + separator, order)];
  const isLineFree = /^[ \t]*(\/\/.*|#.*)?$/.test(file.text.slice(anchor.end, file.lineEnd(anchor.end)));
  return [file.insert(isLineFree ? file.lineEnd(anchor.end) : anchor.end, separator + line, order)];
}

function addFirstImport(file: PhpFile, namespace: Namespace, line: string, order: string): Edit[] {
  const eol = file.eolAt(namespace.start);
  const { text } = file;
  const offset = file.endsLine(namespace.start) ? file.lineEnd(namespace.start) : namespace.start;
  const isBraced = text[namespace.start - 1] === '{';
  const indent = isBraced ? file.indentAt(offset + text.slice(offset).search(/\S/)) : '';
  const edits = [file.insert(offset, eol + indent + line, order)];
  if (!isBraced) edits.push(file.insert(offset, eol, ''));
  if (!file.endsLine(offset) || !file.endsLine(file.nextLineStart(offset)))
    edits.push(file.insert(offset, eol, 'use~'));
  return edits;
}

/** Whether an import's alias stands anywhere as a name. A word in a comment counts, since tools read those. */
export function isImportUsed(file: PhpFile, namespace: Namespace, { alias, statement }: Import): boolean {
  const name = new RegExp(`(?<![\\w$\\\\]|->|::)${alias}(?![\\w\\x80-\\uffff])`, 'i');
  const { text } = file;
  return (
    name.test(text.slice(namespace.start, statement.start)) ||
    name.test(text.slice(statement.end, Math.min(namespace.end, text.length)))
  );
}

/** Removes imports, and the blank line after them if no others are left. One of a group `use` stays, unless all go. */
export function removeImports(file: PhpFile, namespace: Namespace, imports: readonly Import[]): Edit[] {
  if (imports.length === 0) return [];
  const staying = new Set(
    namespace.imports.filter((other) => !imports.includes(other)).map(({ statement }) => statement),
  );
  const edits = [...new Set(imports.map(({ statement }) => statement))]
    .filter((statement) => !staying.has(statement))
    .map((statement) => file.remove(statement));
  const isBlankLine = (offset: number): boolean => offset < file.text.length && file.endsLine(file.lineStart(offset));
  let runStart = 0;
  return edits.map((edit, index) => {
    if (edits[index - 1]?.end !== edit.start) runStart = edit.start;
    const leavesTwoBlankLines = file.startsLine(runStart) && isBlankLine(runStart - 1) && isBlankLine(edit.end);
    return leavesTwoBlankLines ? { ...edit, end: file.nextLineStart(edit.end) } : edit;
  });
}
