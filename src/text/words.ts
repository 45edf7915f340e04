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
