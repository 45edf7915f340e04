import { basename } from 'node:path';
import { PhpFile } from '../../../php/file.js';
import {
  collects,
  DEFAULT_SUFFIX,
  matches,
  type SuiteDirectory,
  type TestSuite,
} from '../../../phpunit/test-suites.js';
import { mayPredate } from '../../../phpunit/version.js';
import { setAttribute } from '../../../phpunit/xml-edits.js';
import { configurationsAbove } from '../../../suite/test-files.js';
import type { Workspace } from '../../../suite/workspace.js';
import { counted } from '../../../text/words.js';
import { isDefined } from '../../../util/collections.js';
import { type Check, completeFix } from '../../rule.js';
import { givesNoTest } from './loader.js';
import { exclusionsOf, keepLoaded } from './uncollect.js';

/** It takes every PHP file, so that no other name would keep a helper out. */
const isBroad = ({ prefix, suffix }: SuiteDirectory): boolean => prefix === '' && '.php'.endsWith(suffix);

const takesBroadly = (suite: TestSuite, path: string): boolean =>
  collects(suite, path) && suite.directories.some((directory) => isBroad(directory) && matches(directory, path));

export const isInBroadDirectory = (path: string, workspace: Workspace): boolean =>
  configurationsAbove(path, workspace).some(({ suites }) => suites.some((suite) => takesBroadly(suite, path)));

export const broadDirectory: Check = {
  kinds: { 'collected-helpers': 'A test suite takes every PHP file of a folder, and some of them hold no test.' },

  *configuration(configuration, context) {
    const { suite, target } = context;
    const { workspace } = suite.project;
    if (target.to.below('10') || !mayPredate(target, '10')) return;
    for (const testSuite of configuration.suites) {
      for (const directory of testSuite.directories.filter(isBroad)) {
        const files = workspace
          .phpFilesUnder(workspace.rootOf(configuration.path))
          .filter((path) => matches(directory, path) && collects(testSuite, path));
        const helpers = files
          .map((path) => workspace.parsed(path))
          .filter((file): file is PhpFile => file instanceof PhpFile && givesNoTest(file, suite));
        if (!helpers[0]) continue;
        const isUsual = files.every(
          (path) => path.endsWith(DEFAULT_SUFFIX) || helpers.some((file) => file.path === path),
        );
        const dropped = helpers.filter(({ path }) => !isUsual || !path.endsWith(DEFAULT_SUFFIX));
        const loads = dropped.map((file) => keepLoaded(file, file.path, context));
        // A file that has to stay for being loaded need not hold the others back.
        const edits =
          isUsual && loads.every(isDefined)
            ? [setAttribute(configuration, directory.element, 'suffix', DEFAULT_SUFFIX), ...loads.flat()]
            : dropped.flatMap(({ path }, at) => (loads[at] ? [...exclusionsOf(path, workspace), ...loads[at]] : []));
        yield {
          at: directory.element.nameRange,
          kind: 'collected-helpers',
          severity: 'warning',
          message: `This takes ${counted(helpers.length, 'file')} without a test, such as ${basename(helpers[0].path)}. From PHPUnit 10 each of them fails the run. Narrow the suffix, or exclude them.`,
          fix: edits.length > 0 ? completeFix(edits) : undefined,
        };
      }
    }
  },
};
