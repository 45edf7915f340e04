import { ParsedFile } from '../text/parsed-file.js';
import type { Comment } from '../text/source-text.js';
import { readTestSuites, type TestSuite } from './test-suites.js';
import { attributeOf, elementsAt, parseXml, type XmlElement } from './xml.js';

/** In PHPUnit's order of preference. */
export const CONFIGURATION_NAMES = ['phpunit.xml', 'phpunit.dist.xml', 'phpunit.xml.dist'];

/** A `phpunit.xml`. */
export class Configuration extends ParsedFile {
  readonly root: XmlElement;
  /** The attributes of the root element. */
  readonly options: Readonly<Record<string, string>>;
  /** The groups that it includes or excludes. */
  readonly groups: ReadonlySet<string>;
  readonly suites: readonly TestSuite[];
  private readonly comments: Comment[];

  /** @throws SourceError if it is not well-formed */
  constructor(path: string, text: string) {
    super(path, text);
    ({ root: this.root, comments: this.comments } = parseXml(text));
    this.options = Object.fromEntries(this.root.attributes.map(({ name, value }) => [name, value]));
    const filters = ['groups', 'testdoxGroups'].flatMap((list) => [`${list}/include/group`, `${list}/exclude/group`]);
    this.groups = new Set(filters.flatMap((filter) => this.all(filter)).map((group) => group.text));
    this.suites = readTestSuites(path, this.root);
  }

  /** Whether it keeps PHPUnit 9 and older from throwing some of PHP's errors, warnings or notices. */
  get ignoresPhpErrors(): boolean {
    return ['Errors', 'Warnings', 'Notices'].some((sort) =>
      /^(false|0)$/.test(this.options[`convert${sort}ToExceptions`] ?? ''),
    );
  }

  /** The elements at a path of names below the root. */
  all(path: string): XmlElement[] {
    return elementsAt(this.root, path);
  }

  /** The element that sets a variable of the environment. */
  variable(name: string): XmlElement | undefined {
    return [...this.all('php/server'), ...this.all('php/env')].find(
      (entry) => attributeOf(entry, 'name')?.value === name,
    );
  }

  declarationAt(): undefined {
    return undefined;
  }

  allComments(): Comment[] {
    return this.comments;
  }

  countUnparsed(): number {
    return 0;
  }
}
