import { isInPackage } from '../util/paths.js';
import { Checker } from './checker.js';
import { applyFixes } from './fixes/apply.js';
import type { Finding } from './results.js';
import { Session } from './session.js';
import type { Settings } from './settings/options.js';

export interface QuickFixOptions extends Settings {
  cwd?: string;
  /** The texts of the files that an editor has open, by absolute path. */
  texts: ReadonlyMap<string, string>;
}

/** In an editor, a fix may reach any file of the project. */
class EditorSession extends Session {
  override includes(path: string): boolean {
    return !isInPackage(path);
  }
}

/** The old and new text of each file that the fix of one finding changes. Nothing is written. */
export function quickFix(
  path: string,
  finding: Pick<Finding, 'kind' | 'line' | 'column'>,
  { texts, ...options }: QuickFixOptions,
): { path: string; before: string; after: string }[] {
  const settings = { ...options, paths: [path], unsafe: true, complete: false };
  const session = new EditorSession(settings, true);
  for (const [open, text] of texts) session.store.provide(open, text);
  const match = new Checker(session.selectFiles([path])).check(path).find(({ about, document, offset }) => {
    const source = document.history.first;
    return (
      about.kind === finding.kind &&
      source.lineOf(offset) === finding.line &&
      source.columnOf(offset) === finding.column
    );
  });
  const changed = match?.fix && applyFixes(new Set([match.fix]), session).get(match.fix);
  return (changed ?? []).map(({ path, history }) => ({ path, before: history.original, after: history.text }));
}
