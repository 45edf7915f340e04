import { dirname } from 'node:path';
import type { PhpFile } from '../../../php/file.js';
import { sameName } from '../../../php/namespace.js';
import type { ClassLike } from '../../../php/outline.js';
import { MANIFEST_NAME } from '../../../phpunit/manifest.js';
import { mayPredate, type Target } from '../../../phpunit/version.js';
import type { Suite } from '../../../suite/suite.js';
import { Memo } from '../../../util/memo.js';
import type { Diagnostic } from '../../rule.js';

export const EXPECT_TRAIT = 'Symfony\\Bridge\\PhpUnit\\ExpectDeprecationTrait';

const MENTION = /symfony\/phpunit-bridge|Symfony\\Bridge\\PhpUnit\\/i;

const folders = new Memo<string, boolean>();

/** Whether the file, its phpunit.xml or a composer.json above it names the bridge. */
export function usesBridge(file: PhpFile, suite: Suite): boolean {
  const { project } = suite;
  const isConfigured = (folder: string): boolean =>
    [project.configurationPath(folder) ?? [], project.workspace.filesAbove(folder, MANIFEST_NAME)]
      .flat()
      .some((path) => MENTION.test(project.workspace.read(path) ?? ''));
  return folders.get(suite, dirname(file.path), isConfigured) || MENTION.test(file.text);
}

export const hasExpectTrait = (type: ClassLike, { hierarchy }: Suite): boolean =>
  hierarchy.relativesOf(type).some(({ traits }) => traits.some((name) => sameName(name, EXPECT_TRAIT)));

/** A suite that already runs on 10 or later has lost these checks before now, and is green without them. */
export const weightFor = (target: Target): Pick<Diagnostic, 'severity'> =>
  mayPredate(target, '10') ? {} : { severity: 'notice' };
