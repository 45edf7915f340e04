import { dirname } from 'node:path';
import { missingRequirements, type Requirement } from '../phpunit/packages.js';
import type { Target } from '../phpunit/version.js';
import type { Workspace } from './workspace.js';

/** What the composer.json at `path`, which holds `manifest`, lacks for the target and the tests below it. */
export function requirementsFor(path: string, manifest: unknown, target: Target, workspace: Workspace): Requirement[] {
  const folder = dirname(path);
  const usesProphecy = (): boolean =>
    workspace
      .phpFilesUnder(workspace.rootOf(path))
      .filter((file) => file.startsWith(folder) && /test|spec/i.test(file.slice(folder.length)))
      .some((file) => /\$this\s*->\s*prophesize\s*\(/.test(workspace.skim(file)));
  return missingRequirements(manifest, target, usesProphecy);
}
