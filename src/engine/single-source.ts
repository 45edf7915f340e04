import { resolve } from 'node:path';
import { UsageError } from './errors.js';
import { isProjectFile } from './files/file-store.js';
import { isSourceName } from './files/storage.js';
import { Session } from './session.js';
import type { Settings } from './settings/options.js';

export interface SourceOptions extends Settings {
  /** The file that the text stands for. It gives the language, and the project that parents are looked up in. */
  path?: string;
  cwd?: string;
}

export const isSupportedName = (path: string): boolean => isSourceName(path) || isProjectFile(path);

/** A run over one text, which stands in for its file. */
export function sessionForSource(
  source: string,
  options: SourceOptions & Session['options'],
  isMigrating: boolean,
): { session: Session; path: string } {
  const path = resolve(options.cwd ?? '.', options.path ?? 'source.php');
  if (!isSupportedName(path)) throw new UsageError(`${options.path} is no PHP, JavaScript or TypeScript file.`);
  const session = new Session({ ...options, paths: [path] }, isMigrating);
  session.store.provide(path, source);
  return { session: session.selectFiles([path]), path };
}
