import { indentInside } from '../text/blocks.js';
import type { Edit } from '../text/source-text.js';
import type { ClassLike } from './outline.js';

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
