import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Edit } from '../../text/source-text.js';
import { foldersUpFrom } from '../../util/paths.js';
import { causeOf } from '../errors.js';
import type { Document } from '../files/document.js';
import { isSourceName, PHP_EXTENSION } from '../files/storage.js';
import type { Session } from '../session.js';
import { readPrettierSettings } from '../settings/prettier.js';

/** Formats a migrated file as its project would. If that fails, the file stays as migrated and is named. */
export async function formatDocument(document: Document, session: Session): Promise<void> {
  const { path, history } = document;
  if (!isSourceName(path)) return;
  try {
    const prettier = await import('prettier');
    const folders = new Set([session.cwd, ...foldersUpFrom(dirname(path), session.store.rootOf(path))]);
    const ignorePath = [...folders].map((folder) => join(folder, '.prettierignore')).filter((file) => existsSync(file));
    if ((await prettier.getFileInfo(path, { ignorePath, resolveConfig: false })).ignored) return;
    if (document.encoding !== 'utf8') throw new Error('it is not UTF-8');

    const settings = await readPrettierSettings(path, session);
    const plugins: string[] = [];
    if (PHP_EXTENSION.test(path))
      plugins.push(pathToFileURL(createRequire(import.meta.url).resolve('@prettier/plugin-php/standalone')).href);
    const text = await prettier.format(history.text, { ...settings, plugins, filepath: path });
    const parsed = session.store.parseText(path, text);
    if (parsed instanceof Error) throw new Error(`its output does not parse (${parsed.message})`);
    document.history = history.apply(await lineEdits(path, history.text, text));
  } catch (error) {
    session.notes.push(
      `${session.nameOf(path)} is migrated but not formatted, because Prettier failed: ${causeOf(error).split('\n', 1)[0]}`,
    );
  }
}

/** As edits, so that findings can still be placed in the formatted text. */
async function lineEdits(path: string, before: string, after: string): Promise<Edit[]> {
  const { diffLines } = await import('diff');
  const parts = diffLines(before, after, { maxEditLength: 5000 });
  if (!parts) return [{ path, start: 0, end: before.length, text: after }];
  let offset = 0;
  return parts.flatMap(({ added, removed, value }) => {
    const start = offset;
    if (!added) offset += value.length;
    return added || removed ? { path, start, end: offset, text: added ? value : '' } : [];
  });
}
