import type { Framework } from '../../js/frameworks.js';

/** What `testshift.json` holds too. Options win over the file. */
export interface Settings {
  /** The PHPUnit version that the result must run on, such as `11` or `'9.1'`. */
  to?: string | number;
  /** The PHPUnit version that the suite last passed on. */
  from?: string | number;
  /** Run only these rules, or kinds of findings. */
  only?: readonly string[];
  skip?: readonly string[];
  /** Add attributes and keep the annotations. */
  keepAnnotations?: boolean;
  /** Tags that stay in the doc comment beside their attribute, such as `group` or `group Database`. */
  keepTags?: readonly string[];
  /** migrate: also add and rename files, and edit phpunit.xml and composer.json. */
  complete?: boolean;
  /** Paths to leave out, in the syntax of .gitignore. */
  exclude?: readonly string[];
  /** Classes whose subclasses are tests, besides PHPUnit's TestCase. */
  testBaseClasses?: readonly string[];
  /** The JavaScript test framework, where it should not be detected. */
  framework?: Framework;
}

export interface RunOptions extends Settings {
  /** Files and folders. The default is the working folder. */
  paths?: readonly string[];
  cwd?: string;
  /** A settings file for all files, in place of the nearest `testshift.json`. */
  config?: string;
  /** Paths to leave out besides those of `exclude`, relative to the working folder. */
  alsoExclude?: readonly string[];
  /** The most processes that a large run may use. The default is 1, and any number gives the same result. */
  jobs?: number;
  onProgress?: (done: number, total: number) => void;
  /** Stops the run before anything is written. */
  signal?: AbortSignal;
}
