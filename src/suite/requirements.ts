import { dirname, join, resolve } from 'node:path';
import { type ListedPackage, packagesListedIn, vendorFolderOf } from '../phpunit/installed.js';
import { missingRequirements, PHPUNIT, PROPHECY, type Requirement } from '../phpunit/packages.js';
import type { Target } from '../phpunit/version.js';
import { reachable } from '../util/collections.js';
import { recordAt } from '../util/json.js';
import type { Workspace } from './workspace.js';

/** The packages that old releases installed and tests are known to borrow, with the first major that lacks each. */
const BORROWED = new Map([
  ['symfony/yaml', 6],
  ['phpspec/prophecy', 8],
  ['phpdocumentor/reflection-docblock', 8],
  ['phpdocumentor/type-resolver', 8],
  ['webmozart/assert', 8],
  ['doctrine/instantiator', 10],
]);

/** What the composer.json at `path`, which holds `manifest`, lacks for the target and the tests below it. */
export function requirementsFor(path: string, manifest: unknown, target: Target, workspace: Workspace): Requirement[] {
  const folder = dirname(path);
  const isInTests = (holds: (text: string) => boolean): boolean =>
    workspace
      .phpFilesUnder(workspace.rootOf(path))
      .filter((file) => file.startsWith(folder) && /test|spec/i.test(file.slice(folder.length)))
      .some((file) => holds(workspace.skim(file)));
  const usesProphecy = (): boolean => isInTests((text) => /\$this\s*->\s*prophesize\s*\(/.test(text));
  const missing = missingRequirements(manifest, target, usesProphecy);
  if (!missing.some(({ name }) => name === PHPUNIT)) return missing;

  const installed = packagesListedIn(
    workspace.read(resolve(folder, vendorFolderOf(manifest), 'composer/installed.json')) ??
      workspace.read(join(folder, 'composer.lock')),
  );
  const required = [...requiredBy(manifest, 'require', 'require-dev'), ...missing.map(({ name }) => name)];
  const staying = stayingWith(required, installed);
  const borrowed = installed.flatMap((entry) => {
    const name = String(entry.name);
    const release = /^v?(\d+\.\d+)/.exec(String(entry.version))?.[1];
    const isGoing = target.to.major >= (BORROWED.get(name) ?? Infinity) && !staying.includes(name);
    const isUsed = (text: string): boolean => namespacesOf(entry).some((prefix) => text.includes(prefix));
    return release && isGoing && isInTests(isUsed) ? [{ name, constraint: `^${release}` }] : [];
  });
  return [...missing, ...borrowed];
}

const requiredBy = (manifest: unknown, ...sections: string[]): string[] =>
  sections.flatMap((section) => Object.keys(recordAt(manifest, section)));

/** The packages that stay, whatever PHPUnit requires. */
const stayingWith = (required: string[], installed: ListedPackage[]): string[] =>
  reachable(required, (name) => {
    if (name === PROPHECY) return ['phpspec/prophecy'];
    return name === PHPUNIT
      ? []
      : requiredBy(
          installed.find((entry) => entry.name === name),
          'require',
        );
  });

const namespacesOf = (entry: ListedPackage): string[] =>
  ['psr-4', 'psr-0'].flatMap((standard) => Object.keys(recordAt(entry, 'autoload', standard))).filter(Boolean);
