import { sep } from 'node:path';
import type { Ignore } from 'ignore';
import { lazily } from '../../util/load.js';
import { pathIn } from '../../util/paths.js';

const ignore = lazily<typeof import('ignore')>('ignore');

/** Text that every name holds which the pattern's last part matches. Empty where that is not plain to see. */
function fixedText(pattern: string): string {
  if (/[[\\\uFEFF]/.test(pattern)) return '';
  const lastPart = pattern.trimEnd().replace(/^!/, '').split('/').findLast(Boolean) ?? '';
  return lastPart.split(/[*?]/).reduce((longest, run) => (run.length > longest.length ? run : longest));
}

/** Patterns in the syntax of .gitignore, for the paths below one folder. */
export class PathRules {
  private matcher?: Ignore;
  private readonly prefix: string;
  private readonly fixedTexts: string[];

  constructor(
    folder: string,
    private readonly patterns: readonly string[],
  ) {
    this.prefix = pathIn(folder, '');
    this.fixedTexts = patterns.filter((pattern) => /^[^#]/.test(pattern) && pattern.trim() !== '').map(fixedText);
  }

  /** Whether a pattern could match the path itself, as opposed to a folder above it. Far cheaper than `verdict`. */
  mayName(path: string): boolean {
    const nameStart = path.lastIndexOf(sep) + 1;
    return this.fixedTexts.some((text) => path.includes(text, nameStart));
  }

  /** True or false where a pattern decides, else nothing. */
  verdict(path: string, isFolder: boolean): boolean | undefined {
    if (!path.startsWith(this.prefix)) return undefined;
    this.matcher ??= ignore()({ ignorecase: false, allowRelativePaths: true }).add(this.patterns);
    const relative = path.slice(this.prefix.length).replaceAll(sep, '/');
    const { ignored, unignored } = this.matcher.test(relative + (isFolder ? '/' : ''));
    return ignored || (unignored ? false : undefined);
  }
}
