import { escapeRegExp } from '../text/words.js';
import { cached } from '../util/collections.js';
import type { Workspace } from './workspace.js';

const TEST_ENDING = /tests?\b/gi;

/** By file, its words that end in "test" or "tests", in lower case. Nearly every name that is asked for is one. */
const indexes = new WeakMap<Workspace, Map<string, Set<string>>>();

function testWordsIn(text: string): Set<string> {
  const found = new Set<string>();
  for (const { 0: ending, index } of text.matchAll(TEST_ENDING)) {
    let start = index;
    while (/\w/.test(text.charAt(start - 1))) start--;
    found.add(text.slice(start, index + ending.length).toLowerCase());
  }
  return found;
}

export const wordPattern = (word: string, flags = 'i'): RegExp =>
  new RegExp(`(?<![\\w\\x80-\\uffff])${escapeRegExp(word)}(?![\\w\\x80-\\uffff])`, flags);

/** Those of `paths` that may hold a word, in any letter case. */
export function filesMentioning(word: string, paths: readonly string[], workspace: Workspace): string[] {
  if (!/^\w*tests?$/i.test(word)) {
    const pattern = wordPattern(word);
    return paths.filter((path) =>
      pattern.test(/[^ -~]/.test(word) ? (workspace.read(path) ?? '') : workspace.skim(path)),
    );
  }
  const index = cached(indexes, workspace, () => new Map<string, Set<string>>());
  const key = word.toLowerCase();
  return paths.filter((path) => cached(index, path, () => testWordsIn(workspace.skim(path))).has(key));
}
