import { PhpFile } from '../../../php/file.js';
import type { ClassLike } from '../../../php/outline.js';
import { wordPattern } from '../../../suite/mentions.js';
import { History } from '../../../text/history.js';
import { completeFix, type Fix } from '../../rule.js';
import { requireIn } from './uncollect.js';

/** Gives a class a file of its own, with the head of the old one. */
export function moveOut(type: ClassLike, path: string): Fix | undefined {
  const { file } = type;
  const [first = type] = file.classes;
  const head = file.text.slice(0, first.doc?.start ?? first.headStart);
  const code = file.text.slice(type === first ? head.length : type.start, type.end);
  const others = file.classes.filter((other) => other !== type);
  const isNeeded = others.some((other) => wordPattern(type.name).test(file.slice(other)));
  const isBraced = /^namespace\b[^;{]*\{/m.test(head);
  if (isNeeded || isBraced || file.namespaces.length > 2 || type.namespace !== first.namespace) return undefined;
  if (
    file.topLevel.calls.some(({ start, key }) => start < head.length && key !== 'dirname') ||
    /^\s*(function|const)\s/m.test(head)
  )
    return undefined;

  const copy = new PhpFile(path, head + code + file.eolAt(type.start));
  const imports = copy.namespaces.flatMap((namespace) => namespace.imports);
  const unused = imports.filter(({ statement }) =>
    imports.every((other) => other.statement !== statement || !wordPattern(other.alias).test(code)),
  );
  const needsOld = others.some(({ name }) => wordPattern(name).test(code));
  const { text } = History.of(copy.text).apply([
    ...[...new Set(unused.map(({ statement }) => statement))].map((statement) => copy.remove(statement)),
    ...(needsOld ? [requireIn(copy, file.path)] : []),
  ]);
  const start = file.text.slice(0, type.end - code.length).trimEnd().length;
  return completeFix([file.replace({ start, end: type.end }, '')], { creates: [{ path, text }] });
}
