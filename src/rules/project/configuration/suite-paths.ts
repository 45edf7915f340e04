import type { Configuration } from '../../../phpunit/configuration.js';
import { collects, isExcludedBy, type SuitePath, type TestSuite } from '../../../phpunit/test-suites.js';
import { mayPredate } from '../../../phpunit/version.js';
import { attributeOf } from '../../../phpunit/xml.js';
import { removeElement, setAttribute } from '../../../phpunit/xml-edits.js';
import { isInPackage } from '../../../util/paths.js';
import { type Check, type Context, completeFix, type Diagnostic } from '../../rule.js';

export const suitePaths: Check = {
  kinds: {
    'missing-suite-path': 'A test suite names a folder or file that does not exist, which ends the run.',
    'overlapping-suites': 'A file belongs to two test suites, which fails the run.',
  },

  *configuration(file, context) {
    const { target } = context;
    if (target.to.atLeast('9.5') && target.from?.below('9.5')) yield* missingPaths(file, context);
    if (target.to.atLeast('11') && mayPredate(target, '11')) yield* overlaps(file);
  },
};

const entriesOf = ({ directories, files }: TestSuite): SuitePath[] => [...directories, ...files];

function* missingPaths(file: Configuration, { suite }: Context): Generator<Diagnostic> {
  const { workspace } = suite.project;
  for (const { element, path } of file.suites.flatMap(entriesOf)) {
    if (path.includes('*') || isInPackage(`${path}/`) || workspace.exists(path)) continue;
    yield {
      at: element.nameRange,
      kind: 'missing-suite-path',
      severity: 'error',
      effect: 'stops-run',
      message: `${element.text} does not exist. PHPUnit used to pass over such a path, and from 9.5 it runs no test. Remove the entry.`,
      fix: completeFix([removeElement(file, element)]),
    };
  }
}

/** Whether a suite has all the files of an entry of `owner` through another entry. */
function repeats(suite: TestSuite, entry: SuitePath, owner: TestSuite): boolean {
  const directory = owner.directories.find((candidate) => candidate === entry);
  const isEarlier = (other: SuitePath): boolean =>
    other.path !== entry.path || other.element.start < entry.element.start;
  if (!directory) return collects({ ...suite, files: suite.files.filter(isEarlier) }, entry.path);
  return (
    !isExcludedBy(suite, entry.path) &&
    suite.directories.some(
      (other) =>
        isEarlier(other) &&
        !attributeOf(other.element, 'phpVersion') &&
        other.holds(entry.path) &&
        directory.suffix.endsWith(other.suffix) &&
        directory.prefix.startsWith(other.prefix),
    )
  );
}

/** A suite that runs all that the others do. */
const wholeSuiteOf = ({ suites }: Configuration): TestSuite | undefined =>
  suites.find(
    (whole) =>
      whole.name !== undefined &&
      suites.every(
        (part) =>
          part === whole ||
          entriesOf(part).every(
            (entry) => repeats(whole, entry, part) && !whole.excludes.some(({ path }) => entry.holds(path)),
          ),
      ),
  );

function* overlaps(file: Configuration): Generator<Diagnostic> {
  const runsAll = !('defaultTestSuite' in file.options);
  for (const owner of file.suites) {
    for (const entry of entriesOf(owner)) {
      const other = [owner, ...(runsAll ? file.suites : [])].find((suite) => repeats(suite, entry, owner));
      if (!other) continue;
      const whole = wholeSuiteOf(file)?.name;
      const edit =
        other === owner
          ? removeElement(file, entry.element)
          : whole && setAttribute(file, file.root, 'defaultTestSuite', whole);
      const advice = other === owner ? 'Remove this entry.' : 'Exclude it there, or set defaultTestSuite.';
      yield {
        at: entry.element.nameRange,
        kind: 'overlapping-suites',
        message: `The suite "${other.name ?? ''}" has the tests of ${entry.element.text} already. From PHPUnit 11 a file that is added twice fails the run. ${advice}`,
        fix: edit ? completeFix([edit]) : undefined,
      };
    }
  }
}
