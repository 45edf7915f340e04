import type { Edit } from '../text/source-text.js';
import { replaceStatement } from './code-edits.js';
import type { PhpFile } from './file.js';
import type { Method } from './outline.js';
import type { Node } from './syntax.js';

/** Removes a method with its doc comment and attributes, and the blank line that set it apart. */
export function removeMember(method: Method): Edit {
  const { file } = method;
  const edit = file.remove({
    start: Math.min(method.headStart, method.doc?.start ?? method.headStart),
    end: method.end,
  });
  if (!file.startsLine(edit.start) || !file.startsLine(edit.end)) return edit;
  const above = file.lineStart(edit.start - 1);
  if (file.endsLine(edit.end)) return { ...edit, end: file.nextLineStart(edit.end) };
  return file.endsLine(above) ? { ...edit, start: above } : edit;
}

/** Removes a statement, with a blank line that would be left at the edge of its block, or beside another. */
export function removeStatement(file: PhpFile, statement: Node): Edit {
  const edit = replaceStatement(file, statement, []);
  const siblings = statement.parent?.children ?? [];
  if (!file.startsLine(edit.start) || !file.startsLine(edit.end)) return edit;
  if (statement === siblings[0] && file.endsLine(edit.end)) return { ...edit, end: file.nextLineStart(edit.end) };
  const above = file.lineStart(edit.start - 1);
  const isSpare = statement === siblings.at(-1) || file.endsLine(edit.end);
  return isSpare && file.endsLine(above) ? { ...edit, start: above } : edit;
}

export function setReturnType({ file, returnType, parametersEnd }: Method, type: string): Edit {
  return returnType ? file.replace(returnType, type) : file.insert(parametersEnd, `: ${type}`);
}
