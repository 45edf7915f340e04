import { lstatSync, statSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { CONFIGURATION_NAMES } from '../../phpunit/configuration.js';
import { isInside } from '../../util/paths.js';
import { isSourceName } from '../files/storage.js';
import type { Session } from '../session.js';

const isChecked = (path: string): boolean => isSourceName(path) || CONFIGURATION_NAMES.includes(basename(path));

/** The files under the given paths, or those of `candidates` that lie there, before the settings exclude any. */
export function findFiles(session: Session, candidates?: string[]): string[] {
  const { options, paths } = session;
  if (!candidates) return paths.flatMap((path) => expand(path, session));
  return candidates.filter(
    (path) => isChecked(path) && (!options.paths?.length || paths.some((given) => isInside(path, given))),
  );
}

function expand(path: string, session: Session): readonly string[] {
  try {
    const stats = (path === session.cwd ? statSync : lstatSync)(path);
    // A link that leads nowhere is a fault, which this throws.
    if (stats.isSymbolicLink() && statSync(path))
      session.notes.push(`${session.nameOf(path)} is a symbolic link, and was not followed.`);
    else if (stats.isDirectory()) return filesInFolder(path, session);
    else if (stats.isFile() && isChecked(path)) return [path];
    else session.notes.push(`${session.nameOf(path)} is no PHP, JavaScript or TypeScript file, and was skipped.`);
  } catch (error) {
    session.fail(path, 'cannot be read', error);
  }
  return [];
}

function filesInFolder(folder: string, session: Session): string[] {
  const sources = session.store.storage.sourcesUnder(folder, (path, error) =>
    session.fail(path, 'cannot be read', error),
  );
  const testFolders = new Set(sources.filter((path) => path.endsWith('Test.php')).map((path) => dirname(path)));
  const configurations = [folder, ...testFolders].flatMap((inner) => session.project.configurationPath(inner) ?? []);
  return [...sources, ...new Set(configurations)];
}
