import type { Fix } from '../../rules/rule.js';
import type { History } from '../../text/history.js';
import type { ParsedFile } from '../../text/parsed-file.js';
import { type Edit, SourceError } from '../../text/source-text.js';
import { canEncode } from '../files/decode.js';
import { createdDocument, type Document } from '../files/document.js';
import type { Session } from '../session.js';
import { pathsOf } from './obstacles.js';
import { orphanedImports } from './orphaned-imports.js';
import { selectFixes } from './select.js';

interface Draft {
  document: Document;
  history: History;
  parsed: ParsedFile;
}

/** The edited file, if it parses no worse than before. */
function draft(document: Document, edits: Edit[], session: Session): Draft {
  const { store } = session;
  if (!edits.every(({ text }) => canEncode(text, document.encoding)))
    throw new Error('it is not UTF-8, and the fix needs characters from a file that is');
  const history = document.history.apply(edits);
  const parsed = store.parseText(document.path, history.text);
  if (parsed instanceof SourceError) throw new Error(`the result would not parse (${parsed.message})`);
  const unparsed = parsed.countUnparsed(history.lastRanges('after'));
  if (unparsed > 0 && unparsed > store.parse(document).countUnparsed(history.lastRanges('before')))
    throw new Error('a statement of the result would not parse');

  const orphans = orphanedImports(parsed, document.history.text, edits);
  if (orphans.length === 0) return { document, history, parsed };
  return { ...draft({ ...document, history, parsed }, orphans, session), document };
}

/**
 * Applies in memory as many of the fixes as do not overlap, and returns each with the documents that it changed. A
 * file that they would break gets none of them.
 */
export function applyFixes(fixes: ReadonlySet<Fix>, session: Session): Map<Fix, Document[]> {
  const { store } = session;
  for (;;) {
    const usable = [...fixes].filter((fix) => !pathsOf(fix).some((path) => session.hasFailed(path)));
    const { taken, edits, creates, renames } = selectFixes(usable, (path) => store.open(path).history.text.length);
    const created = new Map([...creates].map(([path, text]) => [path, createdDocument(path, text)]));
    const edited = new Set([...edits.keys(), ...created.keys()]);
    const drafts = [...edited].flatMap((path) => {
      try {
        return draft(created.get(path) ?? store.open(path), edits.get(path) ?? [], session);
      } catch (error) {
        session.fail(path, 'was left as it is', error);
        return [];
      }
    });
    if (drafts.length < edited.size) continue;

    for (const document of created.values()) store.add(document);
    for (const { document, history, parsed } of drafts) store.update(document, history, parsed);
    const applied = new Map([...taken].map((fix) => [fix, pathsOf(fix).map((path) => store.open(path))]));
    for (const [from, to] of renames) store.rename(from, to);
    // Only these fixes move or rename declarations.
    const moved = [...applied].flatMap(([fix, documents]) => (fix.needsComplete ? documents : []));
    if (moved.length > 0) session.project.reindex([...new Set(moved.map(({ path }) => path))]);
    return applied;
  }
}
