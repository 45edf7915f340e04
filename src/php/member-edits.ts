import type { Edit } from '../text/source-text.js';
import type { Method } from './outline.js';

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
