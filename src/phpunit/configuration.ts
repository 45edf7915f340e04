import { ParsedFile } from '../text/parsed-file.js';
import { type Comment, type Range, SourceError } from '../text/source-text.js';
import { lazily } from '../util/load.js';

const saxes = lazily<typeof import('saxes')>('saxes');

/** In PHPUnit's order of preference. */
export const CONFIGURATION_NAMES = ['phpunit.xml', 'phpunit.dist.xml', 'phpunit.xml.dist'];

/** What testshift needs of a `phpunit.xml`. */
export class Configuration extends ParsedFile {
  /** The attributes of the root element. */
  options: Record<string, string> = {};
  readonly listeners: { className: string; at: Range }[] = [];
  /** The groups that it includes or excludes. */
  readonly groups = new Set<string>();
  private readonly comments: Comment[] = [];

  /** @throws SourceError if it is not well-formed */
  constructor(path: string, text: string) {
    super(path, text);
    const parser = new (saxes().SaxesParser)();
    const open: string[] = [];
    parser.on('opentag', ({ name, attributes }) => {
      if (open.length === 0) this.options = attributes;
      if (name === 'listener' && open.at(-1) === 'listeners') {
        const start = text.lastIndexOf('<', parser.position - 1);
        this.listeners.push({ className: attributes.class ?? '', at: { start, end: start + '<listener'.length } });
      }
      open.push(name);
    });
    parser.on('closetag', () => open.pop());
    parser.on('text', (content) => open.at(-1) === 'group' && this.groups.add(content.trim()));
    parser.on('comment', (content) =>
      this.comments.push({ text: content, start: text.lastIndexOf('<!--', parser.position), end: parser.position }),
    );
    parser.on('error', (error) => {
      throw new SourceError(`not well-formed XML: ${error.message.replace(/^\d+:\d+: /, '')}`, parser.position);
    });
    parser.write(text).close();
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
