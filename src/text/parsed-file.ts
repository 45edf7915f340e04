import type { MemoOwner } from '../util/memo.js';
import { type Comment, type Range, SourceText } from './source-text.js';

/** A class, method or test. Its range takes in the comments above it. */
export interface NamedRange extends Range {
  label: string;
  /** Where the declaration proper starts, after those comments. */
  headStart: number;
}

/** What the engine needs of a file in any language. */
export abstract class ParsedFile extends SourceText implements MemoOwner {
  readonly memos: MemoOwner['memos'] = new Map();

  /** The innermost declaration around `offset`. */
  abstract declarationAt(offset: number): NamedRange | undefined;
  abstract allComments(): Comment[];
  /** How many statements around these ranges do not parse. */
  abstract countUnparsed(ranges: readonly Range[]): number;
  /** Drops what can be parsed again, to keep memory flat over a large project. */
  release(): void {
    this.memos.clear();
  }
}
