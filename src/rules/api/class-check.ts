import type { PhpFile } from '../../php/file.js';
import { escapeRegExp } from '../../text/words.js';

/** Code that asks whether a class exists, or gives it an alias, serves several versions on purpose. */
export const isCheckedFor = (className: string, file: PhpFile): boolean =>
  new RegExp(`(_exists|class_alias)\\s*\\([^)]{0,200}\\b${escapeRegExp(className)}\\b`, 'i').test(file.text);
