import { ParsedFile } from '../text/parsed-file.js';
import { type Comment, SourceError } from '../text/source-text.js';
import { parseJsonOrNothing } from '../util/json.js';

export const MANIFEST_NAME = 'composer.json';

/** A `composer.json`. */
export class Manifest extends ParsedFile {
  readonly data: unknown;

  /** @throws SourceError if it is no JSON */
  constructor(path: string, text: string) {
    super(path, text);
    this.data = parseJsonOrNothing(text);
    if (this.data === undefined) throw new SourceError('not valid JSON');
  }

  declarationAt(): undefined {
    return undefined;
  }

  allComments(): Comment[] {
    return [];
  }

  countUnparsed(): number {
    return 0;
  }
}
