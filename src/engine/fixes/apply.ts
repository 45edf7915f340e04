import type { Fix } from '../../rules/rule.js';
import type { History } from '../../text/history.js';
import type { ParsedFile } from '../../text/parsed-file.js';
import { type Edit, SourceError } from '../../text/source-text.js';
import { canEncode } from '../files/decode.js';
import type { Document } from '../files/documents.js';
import type { Session } from '../session.js';
import { selectFixes } from './select.js';

interface Draft {
  document: Document;
  history: History;
  parsed: ParsedFile;
}

/** The edited file, if it parses no worse than before. */
function draft(document: Document, edits: Edit[], { store }: Session): Draft {
  if (!edits.every(({ text }) => canEncode(text, document.encoding)))
    throw new Error('it is not UTF-8, and the fix needs characters from a file that is');
  const history = document.history.apply(edits);
  const parsed = store.parseText(document.path, history.text);
  if (parsed instanceof SourceError) throw new Error(`the result would not parse (${parsed.message})`);
  const unparsed = parsed.countUnparsed(history.lastRanges('after'));
  if (unparsed > 0 && unparsed > store.parse(document).countUnparsed(history.lastRanges('before')))
    throw new Error('a statement of the result would not parse');
  return { document, history, parsed };
}

/** Applies in memory as many of the fixes as do not overlap. A file that they would break gets none of them. */
export function applyFixes(fixes: ReadonlySet<Fix>, session: Session): Set<Fix> {
  const { store } = session;
  for (;;) {
    const usable = [...fixes].filter((fix) => !fix.edits.some(({ path }) => session.hasFailed(path)));
    const { taken, edits } = selectFixes(usable, (path) => store.open(path).history.text.length);
    const drafts = [...edits].flatMap(([path, fileEdits]) => {
      try {
        return draft(store.open(path), fileEdits, session);
      } catch (error) {
        session.fail(path, 'was left as it is', error);
        return [];
      }
    });
    if (drafts.length < edits.size) continue;
    for (const { document, history, parsed } of drafts) Object.assign(document, { history, parsed });
    return taken;
  }
}
