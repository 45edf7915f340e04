import { basename, dirname, resolve, sep } from 'node:path';
import { escapeRegExp } from '../text/words.js';
import { attributeOf, elementsAt, type XmlElement } from './xml.js';

export const DEFAULT_SUFFIX = 'Test.php';

/** A `<directory>`, `<file>` or `<exclude>` of a suite. */
export interface SuitePath {
  element: XmlElement;
  /** Absolute, and perhaps with wildcards. */
  path: string;
  /** Whether a path is this one, or lies below it. */
  holds(path: string): boolean;
}

export interface SuiteDirectory extends SuitePath {
  prefix: string;
  suffix: string;
}

export interface TestSuite {
  element: XmlElement;
  name?: string;
  directories: SuiteDirectory[];
  files: SuitePath[];
  excludes: SuitePath[];
}

const portable = (path: string): string => path.replaceAll(sep, '/');

function readPath(folder: string, element: XmlElement): SuitePath {
  const path = resolve(folder, element.text.replaceAll('\\', '/'));
  const source = escapeRegExp(portable(path)).replaceAll('\\*\\*\\/', '(?:[^/]+/)*').replaceAll('\\*', '[^/]*');
  const pattern = new RegExp(`^${source}(?:/|$)`);
  return { element, path, holds: (other) => pattern.test(portable(other)) };
}

export function readTestSuites(configurationPath: string, root: XmlElement): TestSuite[] {
  return [...elementsAt(root, 'testsuites/testsuite'), ...elementsAt(root, 'testsuite')].map((element) => {
    const paths = (name: string): SuitePath[] =>
      elementsAt(element, name)
        .filter(({ text }) => text !== '')
        .map((entry) => readPath(dirname(configurationPath), entry));
    const directories = paths('directory').map((directory) => ({
      ...directory,
      prefix: attributeOf(directory.element, 'prefix')?.value ?? '',
      suffix: attributeOf(directory.element, 'suffix')?.value ?? DEFAULT_SUFFIX,
    }));
    const name = attributeOf(element, 'name')?.value;
    return { element, name, directories, files: paths('file'), excludes: paths('exclude') };
  });
}

export const matches = ({ holds, prefix, suffix }: SuiteDirectory, path: string): boolean =>
  path.endsWith(suffix) && basename(path).startsWith(prefix) && holds(path);

export const isExcludedBy = (suite: TestSuite, path: string): boolean =>
  suite.excludes.some(({ holds }) => holds(path));

/** Whether PHPUnit loads a file to look for tests in it. An exclusion does not apply to a `<file>`. */
export const collects = (suite: TestSuite, path: string): boolean =>
  suite.files.some((file) => file.path === path) ||
  (suite.directories.some((directory) => matches(directory, path)) && !isExcludedBy(suite, path));
