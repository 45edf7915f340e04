import type { Tag } from '../../annotations/tags.js';
import type { Range } from '../../text/source-text.js';
import type { Wanted } from './attributes.js';

/** What the tags of one doc block come to. */
export class Conversion {
  readonly attributes: Wanted[] = [];
  /** The text that leaves, with the tag that it belongs to. */
  readonly removed: (Range & { tag: Tag })[] = [];
  /** The tags that this accounts for. */
  readonly tags: Tag[] = [];
  /** What changes for the test, and is worth a look. */
  readonly notes: string[] = [];
  /** How the coverage of a class changes. */
  coverageNote?: string;
  /** What the target's attributes cannot say, and would be lost. */
  readonly losses: string[] = [];
  /** What a person has to mend before the block can be converted. */
  readonly obstacles: string[] = [];

  /** Takes a tag up to the end of its line, or up to `end`. */
  take(tag: Tag, attributes: Wanted[] = [], end = tag.end): void {
    this.tags.push(tag);
    this.removed.push({ tag, start: tag.start, end });
    this.attributes.push(...attributes);
  }

  /** Takes a tag that has no value. Prose after it stays, unless it holds a tag, which would then be read. */
  takeName(tag: Tag, attributes: Wanted[] = []): void {
    this.take(
      tag,
      attributes,
      /@[A-Za-z]/.test(tag.value) && !tag.value.includes('@expectedException') ? tag.end : tag.nameRange.end,
    );
  }

  refuse(tag: Tag, obstacle: string): void {
    this.tags.push(tag);
    this.obstacles.push(obstacle);
  }
}
