import { dirname, join } from 'node:path';
import { PhpFile } from '../../php/file.js';
import { MANIFEST_NAME } from '../../phpunit/manifest.js';
import { isShipped } from '../../suite/package-layout.js';
import { configurationsAbove } from '../../suite/test-files.js';
import type { Workspace } from '../../suite/workspace.js';
import { capitalized } from '../../text/words.js';
import { parseJsonOrNothing, recordAt } from '../../util/json.js';
import { isInside } from '../../util/paths.js';

export const SUPPORT_TRAIT = 'PhpunitStandIns';

const FILE_NAME = `${SUPPORT_TRAIT}.php`;
const TEST_FOLDERS = ['tests', 'test', 'Tests', 'Test'];
const UP_TO_TEST_FOLDER = /^(.*?[\\/])??tests?(?=[\\/]|$)/i;

export const isSupportFile = (path: string): boolean => path.endsWith(FILE_NAME);

/** Where a package's stand-ins live, or will. */
export interface SupportFile {
  path: string;
  namespace: string;
  /** Else each class that uses it has to require it. */
  isAutoloaded: boolean;
  /** Whether a file goes to the package's users, who get no file from its test folder. */
  isShipped(path: string): boolean;
}

interface Mapping {
  namespace: string;
  folder: string;
}

/** The folders that a section of composer.json maps namespaces to. */
function mappingsIn(manifest: unknown, section: string, top: string): Mapping[] {
  return ['psr-4', 'psr-0'].flatMap((standard) =>
    Object.entries(recordAt(manifest, section, standard)).flatMap(([prefix, paths]) => {
      // A prefix such as `Twig_` maps no namespace.
      if (standard === 'psr-0' && prefix.includes('_')) return [];
      const namespace = prefix.replace(/\\$/, '');
      const below = standard === 'psr-0' ? namespace.split('\\') : [];
      return [paths].flat().map((path) => ({ namespace, folder: join(top, String(path), ...below, '.') }));
    }),
  );
}

/** The test folders that hold the suites of a package's phpunit.xml: `src/test` for `src/test/php`. */
function configuredTestFolders(top: string, workspace: Workspace): string[] {
  const suites = configurationsAbove(join(top, MANIFEST_NAME), workspace)[0]?.suites ?? [];
  return suites
    .flatMap(({ directories }) => directories)
    .flatMap(({ path }) => {
      const folder = isInside(path, top) ? UP_TO_TEST_FOLDER.exec(path.slice(top.length))?.[0] : undefined;
      return folder ? [join(top, folder)] : [];
    });
}

/** The choice does not depend on which test asks, so that a package gets one file. */
export function supportFileFor(test: PhpFile, workspace: Workspace, existing: readonly string[]): SupportFile {
  const packageOf = (path: string): string => {
    const manifests = workspace.filesAbove(dirname(path), MANIFEST_NAME);
    return manifests[0] === undefined ? workspace.rootOf(path) : dirname(manifests[0]);
  };
  const top = packageOf(test.path);
  const manifest = parseJsonOrNothing(workspace.read(join(top, MANIFEST_NAME)));
  const shipped = mappingsIn(manifest, 'autoload', top);
  const isForTests = (folder: string): boolean => UP_TO_TEST_FOLDER.test(folder.slice(top.length));
  const rank = ({ folder }: Mapping): number => (isForTests(folder) ? 0 : 1e4) + folder.length;
  const homes = [
    ...mappingsIn(manifest, 'autoload-dev', top).sort((a, b) => rank(a) - rank(b)),
    ...shipped.filter(({ folder }) => isForTests(folder)),
    ...shipped.map(({ namespace, folder }) => ({
      namespace: [namespace, 'Tests'].filter(Boolean).join('\\'),
      folder: join(folder, 'Tests'),
    })),
  ].filter(({ folder }) => isInside(folder, top) && workspace.exists(folder));

  const testFolder = [...TEST_FOLDERS.map((name) => join(top, name)), ...configuredTestFolders(top, workspace)].find(
    (folder) => workspace.exists(folder),
  );
  const path =
    existing.find((other) => packageOf(other) === top) ?? join(homes[0]?.folder ?? testFolder ?? top, FILE_NAME);
  const parsed = workspace.parsed(path);
  const namespace =
    (parsed instanceof PhpFile ? parsed.classes[0]?.namespace.name : undefined) ??
    homes[0]?.namespace ??
    namespaceFor(manifest);
  return {
    path,
    namespace,
    isAutoloaded: homes.some(
      (home) =>
        namespace.startsWith(home.namespace) &&
        join(home.folder, ...namespace.slice(home.namespace.length).split('\\'), FILE_NAME) === path,
    ),
    isShipped: (other) => isShipped(other, workspace) && !other.endsWith('Test.php') && !isShipped(path, workspace),
  };
}

/** Named after the package, so that the traits of two packages can be loaded together. */
function namespaceFor(manifest: unknown): string {
  const { name } = recordAt(manifest);
  if (typeof name !== 'string' || !/^[a-z][\w.-]*\/[a-z][\w.-]*$/i.test(name)) return '';
  return [...new Set(name.split('/')), 'Tests']
    .map((part) =>
      part
        .split(/[_.-]+/)
        .map(capitalized)
        .join(''),
    )
    .join('\\');
}

export const emptySupportFile = ({ namespace }: SupportFile): string => `<?php
${namespace === '' ? '' : `\nnamespace ${namespace};\n`}
/**
 * Stands in for what PHPUnit no longer has. "testshift migrate --complete" adds the methods that tests need.
 * Edit them freely, and delete each once nothing calls it.
 */
trait ${SUPPORT_TRAIT}
{
}
`;
