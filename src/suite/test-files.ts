import { dirname } from 'node:path';
import { CONFIGURATION_NAMES, Configuration } from '../phpunit/configuration.js';
import { collects, DEFAULT_SUFFIX, isExcludedBy } from '../phpunit/test-suites.js';
import type { Workspace } from './workspace.js';

/** The configurations at or above a file that have test suites, nearest first. */
export const configurationsAbove = (path: string, workspace: Workspace): Configuration[] =>
  workspace
    .filesAbove(dirname(path), ...CONFIGURATION_NAMES)
    .map((found) => workspace.parsed(found))
    .filter((file): file is Configuration => file instanceof Configuration && file.suites.length > 0);

/**
 * Whether PHPUnit looks for tests in a file.
 * `by-name`: no suite has a say, and it does so when it is given the folder.
 * `excluded`: a suite excludes it, and none has it.
 */
export function collectionOf(path: string, workspace: Workspace): 'configured' | 'by-name' | 'excluded' | 'none' {
  const suites = configurationsAbove(path, workspace).flatMap((configuration) => configuration.suites);
  if (suites.some((suite) => collects(suite, path))) return 'configured';
  if (suites.some((suite) => isExcludedBy(suite, path))) return 'excluded';
  const isInSuiteFolder = suites.some(({ directories }) => directories.some(({ holds }) => holds(path)));
  return path.endsWith(DEFAULT_SUFFIX) && !isInSuiteFolder ? 'by-name' : 'none';
}

export const isInTestFolder = (path: string, workspace: Workspace): boolean =>
  /[\\/]tests?[\\/]/i.test(path.slice(workspace.rootOf(path).length));
