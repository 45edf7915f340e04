import { cached } from './collections.js';
import { keyWordsOf } from './key-words.js';

const ENDING_LENGTH = 5;
const ENDING_MASK = 2 ** (5 * ENDING_LENGTH) - 1;
// The sieve's pass over a text costs about as much as trying this many patterns.
const LEAST_PATTERNS = 6;

interface KeyWord {
  word: string;
  pattern: RegExp;
}

/** Tells in one pass over a text which of many patterns are worth trying on it. */
export class PatternSieve {
  private readonly always: RegExp[] = [];
  /** By the hash of their last characters. `isEnding` tells the same as `has`, but fast enough for every character. */
  private readonly keyWords = new Map<number, KeyWord[]>();
  private readonly isEnding = new Uint8Array(2 ** 16);

  constructor(patterns: ReadonlySet<RegExp>) {
    for (const pattern of patterns) {
      const words = patterns.size < LEAST_PATTERNS ? undefined : keyWordsOf(pattern, ENDING_LENGTH);
      if (!words) this.always.push(pattern);
      for (const word of words ?? []) this.add({ word, pattern });
    }
  }

  /** All patterns that match, and few that do not. */
  candidatesFor(text: string): Set<RegExp> {
    const candidates = new Set(this.always);
    if (this.keyWords.size === 0) return candidates;
    forEachEnding(text, this.isEnding, (hash, end) => {
      for (const { word, pattern } of this.keyWords.get(hash) ?? [])
        if (endsAt(text, end, word)) candidates.add(pattern);
    });
    return candidates;
  }

  private add(keyWord: KeyWord): void {
    forEachEnding(keyWord.word, undefined, (hash, end) => {
      if (end < keyWord.word.length) return;
      this.isEnding[hash] = 1;
      cached(this.keyWords, hash, () => []).push(keyWord);
    });
  }
}

/** Hashes the last characters at each place. Their low five bits tell letters apart, and ignore their case. */
function forEachEnding(text: string, wanted: Uint8Array | undefined, visit: (hash: number, end: number) => void): void {
  const mask = ENDING_MASK;
  for (let at = 0, ending = 0; at < text.length; at++) {
    ending = ((ending << 5) | (text.charCodeAt(at) & 31)) & mask;
    const hash = Math.imul(ending, 0x9e3779b1) >>> 16;
    if (wanted === undefined || wanted[hash] === 1) visit(hash, at + 1);
  }
}

function endsAt(text: string, end: number, word: string): boolean {
  const start = end - word.length;
  if (start < 0) return false;
  for (let at = 0; at < word.length; at++)
    if ((text.charCodeAt(start + at) | 32) !== (word.charCodeAt(at) | 32)) return false;
  return true;
}
