import { distance } from 'fastest-levenshtein';

/** The candidate that `word` most likely meant, if one is within `tolerance` edits. Letter case is free. */
export function nearest(
  word: string,
  candidates: Iterable<string>,
  tolerance = Math.max(2, word.length / 3),
): string | undefined {
  let best: string | undefined;
  let bestDistance = Math.floor(tolerance) + 1;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - word.length) >= bestDistance) continue;
    const edits = distance(word.toLowerCase(), candidate.toLowerCase());
    if (edits < bestDistance) [best, bestDistance] = [candidate, edits];
  }
  return best;
}

export const didYouMean = (suggestion: string | undefined): string =>
  suggestion ? ` Did you mean ${suggestion}?` : '';

// Beyond this, a file in which every name is wrong would take minutes.
const MOST_NAMES_SEARCHED = 1000;

/** Asks whether `word` meant the name of one of `named`, other than `asker`. */
export function didYouMeanOneOf<T extends { name: string }>(
  word: string,
  named: readonly T[] | ReadonlyMap<string, T>,
  asker?: string,
): string {
  if (('size' in named ? named.size : named.length) > MOST_NAMES_SEARCHED) return '';
  const names = [...named.values()].map(({ name }) => name).filter((name) => name !== asker);
  return didYouMean(nearest(word, names));
}

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

export const capitalized = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** The same order in every locale. */
export const compareText = (a: string, b: string): number => (a < b ? -1 : Number(a > b));

export const words = (text: string): string[] => text.trim().split(/\s+/);

export const escapeRegExp = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');

/** `name`, numbered if that is taken. */
export function freeName(name: string, isTaken: (candidate: string) => boolean): string {
  let candidate = name;
  for (let number = 2; isTaken(candidate); number++) candidate = `${name}${number}`;
  return candidate;
}
