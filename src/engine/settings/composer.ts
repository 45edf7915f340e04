import { dirname, join, resolve } from 'node:path';
import { Configuration } from '../../phpunit/configuration.js';
import { packagesListedIn, vendorFolderOf } from '../../phpunit/installed.js';
import { BRIDGE_VERSION, constraintOn, PHPUNIT } from '../../phpunit/packages.js';
import { Version } from '../../phpunit/version.js';
import { attributeOf } from '../../phpunit/xml.js';
import { parseJsonOrNothing } from '../../util/json.js';
import { portablePath } from '../../util/paths.js';
import type { FileStore } from '../files/file-store.js';
import { parseJsonFile } from './settings-file.js';

/** The release that the project runs today. */
export interface Present {
  version: Version;
  /** How that is known, in words. */
  source: string;
}

/** A Composer package, as it was before the run. */
export interface ComposerPackage {
  path: string;
  /** Its composer.json, as messages name it. */
  name: string;
  manifest: unknown;
  constraint?: string;
  present?: Present;
}

/** Reads `9.6.3`, `v9.6.3` or `9.6.x-dev`. */
function readRelease(text: string): Version | undefined {
  const [, major, minor, patch] = /^v?(\d+)(?:\.(\d+))?(?:\.(\d+))?/.exec(text) ?? [];
  const part = (digits?: string): number | undefined => (digits === undefined ? undefined : Number(digits));
  return major === undefined ? undefined : new Version(Number(major), part(minor), part(patch));
}

function versionListedIn(text: string | undefined): Version | undefined {
  const entry = text?.includes('phpunit') ? packagesListedIn(text).find(({ name }) => name === PHPUNIT) : undefined;
  return entry && readRelease(String(entry.version));
}

function findPresent(path: string, manifest: unknown, store: FileStore, cwd: string): Present | undefined {
  const vendor = resolve(dirname(path), vendorFolderOf(manifest));
  const installed = versionListedIn(store.read(join(vendor, 'composer', 'installed.json')));
  if (installed) return { version: installed, source: `installed in ${portablePath(cwd, vendor)}` };
  const lock = join(dirname(path), 'composer.lock');
  const locked = versionListedIn(store.read(lock));
  return locked && { version: locked, source: `locked in ${portablePath(cwd, lock)}` };
}

export function readComposerPackage(path: string, store: FileStore, cwd: string): ComposerPackage {
  const name = portablePath(cwd, path);
  const text = store.read(path);
  // Fixtures hold broken manifests. Only one that speaks of PHPUnit could have changed the target.
  const manifest = text?.includes('phpunit') ? parseJsonFile(name, text) : parseJsonOrNothing(text);
  const constraint = constraintOn(manifest, PHPUNIT);
  const present = findPresent(path, manifest, store, cwd);
  return { path, name, manifest, constraint, present };
}

/** The version that a phpunit.xml has symfony/phpunit-bridge install. */
export function bridgeVersionIn(path: string, store: FileStore, cwd: string): Present | undefined {
  const file = store.skim(path).includes(BRIDGE_VERSION) ? store.parsed(path) : undefined;
  const value = file instanceof Configuration ? attributeOf(file.variable(BRIDGE_VERSION), 'value')?.value : undefined;
  const version = readRelease(value ?? '');
  return version && { version, source: `${BRIDGE_VERSION} in ${portablePath(cwd, path)}` };
}
