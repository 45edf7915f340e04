import type { Lines } from '../../php/code-edits.js';
import { shortName } from '../../php/namespace.js';
import { type ClassLike, hasModifier, type Method } from '../../php/outline.js';
import { providersOf, spellProvider } from '../../suite/metadata.js';
import type { Suite } from '../../suite/suite.js';
import type { Edit } from '../../text/source-text.js';
import { capitalized, freeName } from '../../text/words.js';
import { isInPackage } from '../../util/paths.js';
import { redirect } from './use-edits.js';
import type { Feed } from './uses.js';

/** A new static provider, which takes its sets from a test's old one. */
export interface Wrapper {
  /** The class that gets it. */
  home: ClassLike;
  edits: Edit[];
}

/**
 * The method that a wrapper stands after: the provider's first declaration, so that all subclasses share it. Where that
 * is elsewhere, it is the last test of the class that uses it, so that those tests share it.
 */
function anchorOf({ test, use }: Feed, suite: Suite): Method {
  const declarations = use.className === undefined ? suite.hierarchy.declarationsOf(test.owner, use.method) : [];
  const own = declarations.filter(({ owner, file }) => owner.kind !== 'interface' && !isInPackage(file.path));
  const usesIt = (method: Method): boolean => providersOf(method).map(spellProvider).includes(spellProvider(use));
  return (
    own.find((method) => hasModifier(method, 'private')) ?? own.at(-1) ?? test.owner.methods.findLast(usesIt) ?? test
  );
}

/** The class that a feed's provider is called on, as its wrapper has to write it. */
export function receiverOf(feed: Feed, suite: Suite): string {
  const anchor = anchorOf(feed, suite);
  if (feed.use.className !== undefined) return anchor.namespace.spell(feed.use.className);
  return hasModifier(anchor.owner, 'final') ? 'self' : 'static';
}

/** A word for a feed's provider that no other provider of the test's class shares. */
export const providerWord = ({ use }: Feed): string =>
  use.className === undefined ? use.method : joinWords(shortName(use.className), use.method);

/** A name in the style of the provider's own. */
export const joinWords = (first: string, ...more: string[]): string =>
  [first, ...more].some((word) => /[a-z]_[a-z]/.test(word))
    ? [first, ...more].join('_')
    : first + more.map(capitalized).join('');

/** Adds a wrapper with this body, or finds the one that an earlier fix added, and makes the test use it. */
export function wrap(feed: Feed, preferred: string, body: Lines, suite: Suite): Wrapper | undefined {
  const anchor = anchorOf(feed, suite);
  const { file, owner: home } = anchor;
  const isHidden = (method: Method): boolean =>
    feed.use.className === undefined
      ? hasModifier(method, 'private') && method.owner !== home
      : hasModifier(method, 'private', 'protected');
  if (feed.methods.some(isHidden)) return undefined;

  const squeezed = (code: string): string => code.replace(/\s+/g, '');
  const twin = home.methods.find(
    (method) =>
      hasModifier(method, 'static') &&
      method.parameters.length === 0 &&
      !method.name.startsWith('test') &&
      method.braces &&
      squeezed(file.slice(method.braces)) === squeezed(`{${body.join('')}}`),
  );
  if (twin) return { home, edits: redirect(feed, twin.name, suite) };

  const relatives = suite.hierarchy.relativesOf(home);
  const name = freeName(preferred.replace(/^test/, 'setsOfTest'), (candidate) =>
    relatives.some((type) => suite.hierarchy.findMethod(type, candidate)),
  );
  const eol = file.eolAt(anchor.end);
  const indent = file.indentAt(anchor.signatureStart);
  const lines = [`public static function ${name}(): iterable`, '{', ...body.map((line) => `\t${line}`), '}'];
  const text = lines.map((line) => eol + indent + line.replace(/^\t+/, (tabs) => file.indentUnit.repeat(tabs.length)));
  const endsInComment = /^[ \t]*(\/\/|#(?!\[))/.test(file.text.slice(anchor.end, file.lineEnd(anchor.end)));
  const added = file.insert(endsInComment ? file.lineEnd(anchor.end) : anchor.end, eol + text.join(''), name);
  return { home, edits: [added, ...redirect(feed, name, suite)] };
}
