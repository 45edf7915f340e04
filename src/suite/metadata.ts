import { type ProviderName, readProviderValue, readTestWithRows } from '../annotations/data-sets.js';
import { type DependsTarget, dependsTags, readDependsValue, spellTarget } from '../annotations/depends.js';
import { isRead, type Tag, tagsNamed } from '../annotations/tags.js';
import { classValue, stringValue } from '../php/literals.js';
import { sameName, shortName } from '../php/namespace.js';
import { type Attribute, type ClassLike, classScope, type Declaration, type Method } from '../php/outline.js';
import { ATTRIBUTES } from '../phpunit/names.js';
import type { Range } from '../text/source-text.js';
import { escapeRegExp } from '../text/words.js';
import { groupBy, uniqueBy } from '../util/collections.js';
import { Memo } from '../util/memo.js';
import type { Hierarchy } from './hierarchy.js';

/** Where a piece of metadata is written. */
interface Stated {
  at: Range;
  isAttribute: boolean;
}

export type Dependency = DependsTarget & Stated;
export type ProviderUse = ProviderName & Stated;

const PHPUNIT_ATTRIBUTE = new RegExp(`^${escapeRegExp(ATTRIBUTES)}`, 'i');
const providerUses = new Memo<Method, ProviderUse[]>();

/** PHPUnit's attributes on a declaration whose short name matches. */
export const attributesNamed = (declaration: Declaration, pattern = /./): Attribute[] =>
  declaration.attributes.filter(({ name }) => PHPUNIT_ATTRIBUTE.test(name) && pattern.test(shortName(name)));

/** Whether a declaration has a tag, or the attribute of the same name. */
export const hasMetadata = (declaration: Declaration, name: string): boolean =>
  declaration.tags.some((tag) => tag.name === name && isRead(tag)) ||
  declaration.attributes.some((attribute) => sameName(attribute.name, ATTRIBUTES + name));

/** The values of an attribute's arguments. Those that are no literal are undefined. */
export function argumentsOf(attribute: Attribute, owner: ClassLike): (string | undefined)[] {
  const byPosition = attribute.args.toSorted(
    (a, b) => Number(b.label === 'className') - Number(a.label === 'className'),
  );
  return byPosition.map(({ value }) => classValue(value, classScope(owner)) ?? stringValue(value));
}

/** A class's tags with those of the traits it uses directly. Per name, the last doc block that has it wins. */
export function classTags(type: ClassLike, hierarchy: Hierarchy): Tag[] {
  const sources = [
    ...hierarchy.traitsOf(type).map((trait) => trait.tags.filter((tag) => tag.name !== 'requires')),
    type.tags,
  ];
  const winners = new Set(
    [...new Map(sources.flatMap((tags) => [...groupBy(tags.filter(isRead), (tag) => tag.name)])).values()].flat(),
  );
  return sources.flat().filter((tag) => winners.has(tag));
}

/** As `hasMetadata`, with the tags that a class takes from its traits. */
export const hasClassMetadata = (type: ClassLike, name: string, hierarchy: Hierarchy): boolean =>
  hasMetadata(type, name) || (type.traits.length > 0 && classTags(type, hierarchy).some((tag) => tag.name === name));

export const tagDependency = (tag: Tag): Dependency => ({
  ...readDependsValue(tag.value),
  at: tag,
  isAttribute: false,
});

function attributeDependency(attribute: Attribute, owner: ClassLike): Dependency[] {
  const [first, second] = argumentsOf(attribute, owner);
  const name = shortName(attribute.name);
  const member = /OnClass/i.test(name) ? 'class' : /External/i.test(name) ? second : first;
  if (first === undefined || member === undefined) return [];
  return [{ className: /OnClass|External/i.test(name) ? first : undefined, member, at: attribute, isAttribute: true }];
}

/** What a test's own tags and attributes make it depend on. */
export function dependenciesOf(method: Method): Dependency[] {
  const attributes = attributesNamed(method, /^Depends/i).flatMap((attribute) =>
    attributeDependency(attribute, method.owner),
  );
  return uniqueBy([...dependsTags(method.tags).map(tagDependency), ...attributes], spellTarget);
}

export function providersOf(method: Method): ProviderUse[] {
  return method.tags.length + method.attributes.length === 0
    ? []
    : providerUses.get(method.file, method, () => uniqueBy(writtenProviders(method), spellProvider));
}

export const spellProvider = ({ className, method }: ProviderName): string =>
  `${className?.replace(/^\\/, '')}::${method}`;

/** Each tag and attribute that names a provider, also where two name the same. */
export function writtenProviders(method: Method): ProviderUse[] {
  const attributes = attributesNamed(method, /^DataProvider(External)?$/i).flatMap((attribute): ProviderUse[] => {
    const [first, second] = argumentsOf(attribute, method.owner);
    const isExternal = /External$/i.test(attribute.name);
    const name = isExternal ? second : first;
    return first === undefined || name === undefined
      ? []
      : [{ className: isExternal ? first : undefined, method: name, at: attribute, isAttribute: true }];
  });
  const tags = tagsNamed(method.tags, 'dataProvider').flatMap((tag): ProviderUse[] => {
    const name = readProviderValue(tag.value);
    return name ? [{ className: name.className, method: name.method, at: tag, isAttribute: false }] : [];
  });
  return [...tags, ...attributes];
}

export const hasDataSets = (method: Method): boolean =>
  hasMetadata(method, 'testWith') ||
  tagsNamed(method.tags, 'dataProvider').length > 0 ||
  attributesNamed(method, /^(DataProvider|TestWith)/i).length > 0;

/** How many values each inline data set has. Undefined for one that cannot be read. */
export function inlineSetSizes(method: Method): (number | undefined)[] {
  const jsonSize = (json: string | undefined): number | undefined => {
    try {
      return Object.keys(JSON.parse(json ?? '')).length;
    } catch {
      return undefined;
    }
  };
  const [tag] = tagsNamed(method.tags, 'testWith');
  const rows = tag && method.doc ? readTestWithRows(method.doc, tag).map((row) => jsonSize(row.json)) : [];
  const attributes = attributesNamed(method, /^TestWith/i).map(({ args: [first] }) =>
    first?.value.kind === 'array' && !first.value.items.some((item) => item.isSpread)
      ? first.value.items.length
      : jsonSize(stringValue(first?.value)),
  );
  return [...rows, ...attributes];
}
