import { dirname, join, resolve } from 'node:path';
import type { ClassLike } from '../php/outline.js';
import { MANIFEST_NAME } from '../phpunit/manifest.js';
import { parseJsonOrNothing, recordAt } from '../util/json.js';
import { isInside, portablePath } from '../util/paths.js';
import type { Project } from './project.js';
import { configurationsAbove } from './test-files.js';
import type { Workspace } from './workspace.js';

const OWN_AUTOLOADER = /spl_autoload_register|->\s*(add|addPsr4|addClassMap|registerNamespaces?)\s*\(|::register\s*\(/i;

/** The files and folders that a part of a composer.json lists. */
function pathsIn(manifestPath: string, section: string, keys: string[], workspace: Workspace): string[] {
  const manifest = parseJsonOrNothing(workspace.read(manifestPath));
  return keys
    .flatMap((key) => Object.values(recordAt(manifest, section, key)).flat())
    .map((path) => join(dirname(manifestPath), String(path), '.').replace(/[\\/]$/, ''));
}

/** Whether the users of a file's package get it, so that code out of sight may name its classes. */
export function isShipped(path: string, workspace: Workspace): boolean {
  const [manifest] = workspace.filesAbove(dirname(path), MANIFEST_NAME);
  if (!manifest || /(^|\/)([Tt]ests|test)\//.test(portablePath(dirname(manifest), path))) return false;
  return pathsIn(manifest, 'autoload', ['psr-4', 'psr-0', 'classmap'], workspace).some((top) => isInside(path, top));
}

/** The texts of the files that PHPUnit runs before it loads any test. */
export const bootstrapsFor = (path: string, workspace: Workspace): string[] =>
  configurationsAbove(path, workspace).flatMap(({ path: own, options: { bootstrap } }) =>
    bootstrap ? (workspace.read(resolve(dirname(own), bootstrap)) ?? []) : [],
  );

/** Whether a class is found without anyone loading its file first. A bootstrap's own autoloader is trusted. */
export function isAutoloaded({ fullName, file: { path, classes } }: ClassLike, project: Project): boolean {
  const { workspace, autoload } = project;
  const isListed = (manifest: string): boolean =>
    ['autoload', 'autoload-dev']
      .flatMap((section) => pathsIn(manifest, section, ['classmap', 'files'], workspace))
      .some((top) => isInside(path, top));
  return (
    [...autoload.candidates(fullName, path)].includes(path) ||
    workspace.filesAbove(dirname(path), MANIFEST_NAME).some(isListed) ||
    (classes[0]?.fullName === fullName && bootstrapsFor(path, workspace).some((text) => OWN_AUTOLOADER.test(text)))
  );
}
