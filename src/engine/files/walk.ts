import { type Dirent, existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { foldersUpFrom, pathIn } from '../../util/paths.js';
import { PathRules } from './path-rules.js';

const SKIPPED_FOLDERS = new Set(['vendor', 'node_modules', '.git']);

function readRules(folder: string, name: string): PathRules[] {
  try {
    return [new PathRules(folder, readFileSync(join(folder, name), 'utf8').split(/\r?\n/))];
  } catch {
    return [];
  }
}

function isIgnored(rules: PathRules[], path: string, isFolder: boolean): boolean {
  for (const set of rules) {
    const verdict = set.mayName(path) ? set.verdict(path, isFolder) : undefined;
    if (verdict !== undefined) return verdict;
  }
  return false;
}

/** What the folders above ignore, nearest first. Nothing, if they ignore the start itself: it was asked for by name. */
function rulesAbove(start: string): PathRules[] {
  const top = foldersUpFrom(start).find((folder) => existsSync(join(folder, '.git')));
  if (top === undefined) return [];
  const folders = top === start ? [] : foldersUpFrom(dirname(start), top);
  const rules = [
    ...folders.flatMap((folder) => readRules(folder, '.gitignore')),
    ...readRules(top, '.git/info/exclude'),
  ];
  return rules.some((set) => set.verdict(start, true)) ? [] : rules;
}

/** The files below a folder that `isWanted` picks by name. Skips packages and what git ignores, and follows no link. */
export function walk(
  start: string,
  isWanted: (name: string) => boolean,
  onError: (path: string, error: unknown) => void,
): string[] {
  const files: string[] = [];
  const pending = [{ folder: start, inherited: rulesAbove(start) }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { folder, inherited } = next;
    let entries: Dirent[] = [];
    try {
      entries = readdirSync(folder, { withFileTypes: true });
    } catch (error) {
      onError(folder, error);
    }
    const rules = entries.some(({ name }) => name === '.gitignore')
      ? [...readRules(folder, '.gitignore'), ...inherited]
      : inherited;
    for (const entry of entries) {
      const path = pathIn(folder, entry.name);
      if (entry.isDirectory()) {
        if (!SKIPPED_FOLDERS.has(entry.name) && !isIgnored(rules, path, true))
          pending.push({ folder: path, inherited: rules });
      } else if (entry.isFile() && isWanted(entry.name) && !isIgnored(rules, path, false)) files.push(path);
    }
  }
  return files.sort();
}

export const isInSkippedFolder = (relativePath: string): boolean =>
  relativePath.split('/').some((name) => SKIPPED_FOLDERS.has(name));
