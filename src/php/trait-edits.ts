import { indentInside } from '../text/blocks.js';
import type { Edit } from '../text/source-text.js';
import type { ClassLike, TraitUse } from './outline.js';

/** Makes a class use a trait, written as given. The line joins its other `use` lines, or comes first. */
export function addTraitUse({ file, braces }: ClassLike, trait: string): Edit[] {
  const eol = file.eolAt(braces.start);
  const line = `${eol}${indentInside(file, braces)}use ${trait};`;
  const order = `use ${trait.toLowerCase()}`;
  const opening = braces.start + 1;
  if (!/^[ \t]*(\/\/.*)?$/.test(file.text.slice(opening, file.lineEnd(opening))))
    return [file.insert(opening, ` use ${trait};`, order)];

  let offset = file.lineEnd(opening);
  const nextLine = (): string =>
    file.text.slice(file.nextLineStart(offset), file.lineEnd(file.nextLineStart(offset))).trim();
  while (/^use [\w\\]+;$/.test(nextLine()) && nextLine().toLowerCase() < order)
    offset = file.lineEnd(file.nextLineStart(offset));
  const isSetApart = /^(use |\}|$)/.test(nextLine());
  return [file.insert(offset, line, order), ...(isSetApart ? [] : [file.insert(offset, eol, 'use~')])];
}

/** Where its statement stands first and alone, the empty line after it goes too. */
export function removeTraitUse({ file, traitUses }: ClassLike, use: TraitUse): Edit {
  const siblings = traitUses.filter(({ statement }) => statement === use.statement);
  const [previous, next] = [-1, 1].map((step) => siblings[siblings.indexOf(use) + step]);
  if (next) return file.replace({ start: use.start, end: next.start }, '');
  if (previous) return file.replace({ start: previous.end, end: use.end }, '');
  const edit = file.remove(use.statement);
  const isFirst = /\{\s*$/.test(file.text.slice(Math.max(0, edit.start - 20), edit.start));
  return isFirst && file.startsLine(edit.end) && file.endsLine(edit.end)
    ? { ...edit, end: file.nextLineStart(edit.end) }
    : edit;
}
