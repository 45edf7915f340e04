import { quote } from '../../php/literals.js';
import type { Attribute, Method } from '../../php/outline.js';
import { attributesNamed, type ProviderUse, spellProvider, writtenProviders } from '../../suite/metadata.js';
import type { Suite } from '../../suite/suite.js';
import type { Edit } from '../../text/source-text.js';
import { attributeCode } from '../metadata/attributes.js';
import type { Feed } from './uses.js';

/** A tag and an attribute may both name the provider. */
export const mentionsOf = ({ test, use }: Feed): ProviderUse[] =>
  writtenProviders(test).filter((other) => spellProvider(other) === spellProvider(use));

const attributeAt = (test: Method, { at }: ProviderUse): Attribute | undefined =>
  attributesNamed(test).find(({ start }) => start === at.start);

export function attributeOf(feed: Feed): Attribute | undefined {
  const mention = mentionsOf(feed).find(({ isAttribute }) => isAttribute);
  return mention && attributeAt(feed.test, mention);
}

/** The argument of a provider's attribute that is given by this name, or at this place after the provider's name. */
export function optionOf(feed: Feed, name: string, place: number): string | undefined {
  const args = attributeOf(feed)?.args ?? [];
  const positional = args[(feed.use.className === undefined ? 1 : 2) + place];
  const given = args.find(({ label }) => label === name) ?? (positional?.label ? undefined : positional);
  return given && feed.test.file.slice(given.value).toLowerCase();
}

/** Adds a named argument to a provider's attribute. A tag has to become one first. */
export function addOption(feed: Feed, name: string, value: string): Edit[] | undefined {
  const last = attributeOf(feed)?.args.at(-1);
  return last && [feed.test.file.insert(last.end, `, ${name}: ${value}`, name)];
}

/** Makes a test take its sets from a method of its own class instead. */
export function redirect(feed: Feed, name: string, suite: Suite): Edit[] {
  const { test } = feed;
  const { file } = test;
  return mentionsOf(feed).flatMap((mention) => {
    const present = attributeAt(test, mention);
    if (!present) {
      const written = mention.className === undefined ? mention.method : `${mention.className}::${mention.method}`;
      const start = file.text.indexOf(written, mention.at.start + '@dataProvider'.length);
      return file.replace({ start, end: start + written.length }, name);
    }
    const options = present.args
      .slice(mention.className === undefined ? 1 : 2)
      .map((item) => ({ code: file.slice(item) }));
    const [first] = present.args;
    if (first && !first.label && mention.className === undefined) return file.replace(first, quote(name));
    const { text, edits } = attributeCode(test, { name: 'DataProvider', args: [{ text: name }, ...options] }, suite);
    return [file.replace(present, text), ...edits];
  });
}
