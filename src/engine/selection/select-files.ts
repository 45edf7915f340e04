import { lstatSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, extname } from 'node:path';
import { CONFIGURATION_NAMES, Configuration } from '../../phpunit/configuration.js';
import { MANIFEST_NAME } from '../../phpunit/manifest.js';
import { collects } from '../../phpunit/test-suites.js';
import { isInside } from '../../util/paths.js';
import { isSourceName, PHP_EXTENSION } from '../files/storage.js';
import type { Session } from '../session.js';

const isChecked = (path: string): boolean => isSourceName(path) || CONFIGURATION_NAMES.includes(basename(path));

/** The files under the given paths, or those of `candidates` that lie there, before the settings exclude any. */
export function findFiles(session: Session, candidates?: string[]): string[] {
  const { options, paths } = session;
  if (!candidates) {
    const found = paths.flatMap((path) => expand(followLink(path, session.cwd), session));
    return [...new Set([...found, ...(session.isMigrating ? filesToComplete(found, session) : [])])];
  }
  return candidates.filter(
    (path) =>
      (isChecked(path) ||
        isOtherTestFile(path, session) ||
        (session.isMigrating && basename(path) === MANIFEST_NAME)) &&
      (!options.paths?.length || paths.some((given) => isInside(path, given))),
  );
}

/** A link that is given as a path stands for its target. Writing to the link itself would replace it. */
export function followLink(path: string, cwd: string): string {
  try {
    return path !== cwd && lstatSync(path).isSymbolicLink() ? realpathSync(path) : path;
  } catch {
    // Reading it will tell what is wrong.
    return path;
  }
}

function expand(path: string, session: Session): readonly string[] {
  try {
    const stats = statSync(path);
    if (stats.isDirectory()) return filesInFolder(path, session);
    if (stats.isFile() && (isChecked(path) || isOtherTestFile(path, session))) return [path];
    session.notes.push(`${session.nameOf(path)} is no PHP, JavaScript or TypeScript file, and was skipped.`);
  } catch (error) {
    session.fail(path, 'cannot be read', error);
  }
  return [];
}

function filesInFolder(folder: string, session: Session): string[] {
  const sources = session.store.storage.sourcesUnder(folder, (path, error) =>
    session.fail(path, 'cannot be read', error),
  );
  const folders = [folder, ...foldersOf(sources.filter((path) => /tests?\.php$/i.test(path)))];
  const configurations = [...new Set(folders.flatMap((inner) => session.project.configurationPath(inner) ?? []))];
  const suffixes = configurations.flatMap((path) => otherSuffixesIn(path, session));
  const others =
    suffixes.length > 0
      ? session.store.storage.filesUnder(folder, (name) => suffixes.some((suffix) => name.endsWith(suffix)))
      : [];
  return [...sources, ...others.filter((path) => isOtherTestFile(path, session)), ...configurations];
}

const foldersOf = (paths: readonly string[]): string[] => [...new Set(paths.map((path) => dirname(path)))];

/** `.phpt` files are scripts with sections, which PHPUnit runs but does not load. */
const isOtherSuffix = (suffix: string): boolean => !/^(\.phpt?|)$/i.test(extname(`name${suffix}`));

function otherSuffixesIn(path: string, { store }: Session): string[] {
  // Few have any, and a parser takes long to load.
  const file = /suffix\s*=\s*["'](?![^"']*\.phpt?["'])|<file\b/.test(store.skim(path)) ? store.parsed(path) : undefined;
  const suites = file instanceof Configuration ? file.suites : [];
  return suites
    .flatMap(({ directories, files }) => [
      ...directories.map(({ suffix }) => suffix),
      ...files.map(({ path }) => extname(path)),
    ])
    .filter(isOtherSuffix);
}

/** A PHP file with another extension, such as `.test`, that phpunit.xml takes tests from. */
function isOtherTestFile(path: string, session: Session): boolean {
  const configuration = session.project.configurationPath(dirname(path));
  if (!configuration || isSourceName(path)) return false;
  if (!otherSuffixesIn(configuration, session).some((suffix) => path.endsWith(suffix))) return false;
  const file = session.store.parsed(configuration);
  return file instanceof Configuration && file.suites.some((suite) => collects(suite, path));
}

/** `--complete` also edits the phpunit.xml and composer.json of its tests, wherever they lie. */
function filesToComplete(found: readonly string[], { settings, store }: Session): string[] {
  const sources = found.filter((path) => PHP_EXTENSION.test(path) && settings.forFile(path).complete);
  return [...new Map(sources.map((path) => [dirname(path), path]))].flatMap(([folder, source]) => {
    const { composer, excludes } = settings.forFile(source);
    if (excludes(source)) return [];
    const above = store.filesAbove(folder, ...CONFIGURATION_NAMES);
    const nearest = above.filter((path) => dirname(path) === dirname(above[0] ?? ''));
    return composer?.manifest ? [...nearest, composer.path] : nearest;
  });
}
