import { HOOK_TAGS, type Level, METADATA_TAGS, SIZE_TAGS } from '../../annotations/catalogue.js';
import { readProviderValue } from '../../annotations/data-sets.js';
import { readRequirement } from '../../annotations/requires.js';
import { isRead, type Tag } from '../../annotations/tags.js';
import type { PhpFile } from '../../php/file.js';
import type { ClassLike, Method } from '../../php/outline.js';
import { classTags } from '../../suite/metadata.js';
import type { Suite } from '../../suite/suite.js';

export type Annotated = ClassLike | Method;

const levelOf = (declaration: Annotated): Level => (declaration.kind === 'method' ? 'method' : 'class');

export const isCoverageTag = ({ name }: Tag): boolean => name === 'covers' || name === 'uses';

export function sizeOf(tag: Tag): string | undefined {
  const word = tag.name === 'group' ? tag.value.toLowerCase() : tag.name;
  return SIZE_TAGS.includes(word) ? word : undefined;
}

/** Why one of PHPUnit's metadata tags has no effect where it stands. An attribute would give it one, so it stays. */
export function whyDead(tag: Tag, declaration: Annotated, suite: Suite): string | undefined {
  const level = levelOf(declaration);
  if (!METADATA_TAGS[level].has(tag.name))
    return `PHPUnit reads it only on a ${level === 'class' ? 'method' : 'class'}`;
  if (tag.name === 'requires' && declaration.kind === 'trait') return 'PHPUnit does not read it on a trait';
  if (tag.name === 'requires' && !readRequirement(tag.value))
    return 'the line matches no form of requirement, for example because prose follows it';
  if (tag.name === 'dataProvider' && !readProviderValue(tag.value)) return 'it names no provider';
  if (tag.name === 'depends' && declaration.kind === 'class' && suite.dependencies.ofClass(declaration).length === 0)
    return 'PHPUnit 10 and later do not read it on a class';
  if (declaration.kind !== 'method' || tag.name === 'test' || HOOK_TAGS.includes(tag.name)) return undefined;
  // Other tags that lead their line are converted on any method: an alias or a subclass may make it a test.
  const needsTest = isCoverageTag(tag) || sizeOf(tag) || !tag.leadsLine;
  return needsTest && !suite.tests.isTest(declaration) ? `${declaration.name}() is not a test` : undefined;
}

export const isMetadataTag = (tag: Tag): boolean =>
  METADATA_TAGS.class.has(tag.name) || METADATA_TAGS.method.has(tag.name);

/** `@author` was a group up to 9. It stays as prose, and gets a Group only where phpunit.xml filters on it. */
export const isFilteredAuthor = (tag: Tag, file: PhpFile, suite: Suite): boolean =>
  tag.name === 'author' && isRead(tag) && suite.project.groupsFor(file).has(tag.value);

/** The tags in a declaration's own doc block that PHPUnit acts on. */
export const liveTags = (declaration: Annotated, suite: Suite): Tag[] =>
  declaration.tags.filter((tag) => isRead(tag) && isMetadataTag(tag) && !whyDead(tag, declaration, suite));

/** Those, and for a class the ones it takes from its traits. */
export function effectiveTags(declaration: Annotated, suite: Suite): Tag[] {
  if (declaration.kind !== 'class' || declaration.traits.length === 0) return liveTags(declaration, suite);
  return classTags(declaration, suite.hierarchy).filter(
    (tag) => isMetadataTag(tag) && !whyDead(tag, declaration, suite),
  );
}
