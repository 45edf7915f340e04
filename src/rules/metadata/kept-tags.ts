import { METADATA_TAGS } from '../../annotations/catalogue.js';
import { splitWords, type Tag } from '../../annotations/tags.js';
import { type ClassLike, isConcrete } from '../../php/outline.js';
import { keptTagsOf } from '../../suite/frameworks.js';
import { flatMapped } from '../../util/collections.js';
import { Memo } from '../../util/memo.js';
import type { Context } from '../rule.js';
import type { Annotated } from './dead-tags.js';

const READS_COMMENTS = /getDocComment|getAnnotations|parseTestMethodAnnotations/;
const NAMES = [...METADATA_TAGS.class, ...METADATA_TAGS.method].join('|');
/** A tag in a string or pattern, perhaps with a fixed word after it, or a string that is just a tag's name. */
const MENTION = new RegExp(
  `@(${NAMES})\\b(?:(?: |\\\\[sh])[+*]?([A-Za-z][\\w-]*)(?![\\w.(\\[|?*+-]|\\\\[^b]))?|^['"](${NAMES})['"]$`,
  'g',
);

// PHPUnit has no such requirement, so it is there for whoever has: Drupal and its modules.
const ALWAYS = ['requires module'];

const readTags = new Memo<ClassLike, string[]>();
const keptTags = new Memo<ClassLike, string[]>();

/** The tags that a class's own code looks for in doc comments. */
function tagsReadBy(type: ClassLike): string[] {
  if (!READS_COMMENTS.test(type.file.slice(type.braces))) return [];
  const strings = type.file.scan(type.braces).tokens.filter(({ kind }) => kind === 'string');
  return strings.flatMap(({ text }) =>
    [...text.matchAll(MENTION)].map(([, name, word, bare]) => (word ? `${name} ${word}` : (name ?? bare ?? ''))),
  );
}

/** Whether something other than PHPUnit reads this tag, so that it has to stay beside its attribute. */
export function isKept(tag: Tag, declaration: Annotated, { suite, target }: Context): boolean {
  const { hierarchy } = suite;
  const owner = declaration.kind === 'method' ? declaration.owner : declaration;
  const kept = keptTags.get(suite, owner, () => {
    const readers = isConcrete(owner) ? hierarchy.lineage(owner).types : hierarchy.relativesOf(owner);
    const read = flatMapped(readers, (type) => readTags.get(type.file, type, tagsReadBy));
    return [...ALWAYS, ...keptTagsOf(owner, hierarchy, target), ...read].map((entry) => entry.toLowerCase());
  });
  // A kept `@covers ::total` means something else without these.
  const name = tag.name.replace(/DefaultClass$|Nothing$/, '').toLowerCase();
  const word = splitWords(tag.value)[0]?.toLowerCase();
  return kept.some((entry) => entry === name || entry === tag.name.toLowerCase() || entry === `${name} ${word}`);
}
