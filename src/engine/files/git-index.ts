import { execFileSync } from 'node:child_process';
import { basename, dirname, join, resolve } from 'node:path';
import { isInPackage, isInside } from '../../util/paths.js';
import { UsageError } from '../errors.js';
import { checkSize } from './decode.js';
import { Disk, isSourceName, type Storage } from './storage.js';
import { isInSkippedFolder } from './walk.js';

function git(cwd: string, ...args: string[]): Buffer {
  return execFileSync('git', args, { cwd, stdio: ['ignore', 'pipe', 'pipe'], maxBuffer: 1 << 30 });
}

/** The files as the next commit will have them. What git does not track, such as vendor, comes from the disk. */
export class GitIndex implements Storage {
  /** The source files that the commit adds or changes. */
  readonly staged: string[];
  private readonly top: string;
  private readonly blobs = new Map<string, string>();
  private readonly unlikeDisk: Set<string>;
  private readonly disk = new Disk();

  constructor(cwd: string) {
    try {
      this.top = resolve(cwd, git(cwd, 'rev-parse', '--show-cdup').toString().trim());
    } catch (error) {
      const isMissing = error instanceof Error && 'code' in error && error.code === 'ENOENT';
      throw new UsageError(
        isMissing
          ? '--staged needs git, which is not installed.'
          : `--staged needs a git repository, and ${cwd} is not inside one.`,
      );
    }
    for (const entry of this.list('ls-files', '--stage')) {
      const [, blob, path] = /^100\d+ (\w+) 0\t(.*)$/s.exec(entry) ?? [];
      if (blob && path) this.blobs.set(join(this.top, path), blob);
    }
    const staged = this.list('diff', '--cached', '--name-only', '--no-renames', '--diff-filter=ACMT');
    this.staged = staged
      .filter((path) => !isInSkippedFolder(path))
      .map((path) => join(this.top, path))
      .filter((path) => this.blobs.has(path));
    this.unlikeDisk = new Set(this.list('diff', '--name-only', '--no-renames').map((path) => join(this.top, path)));
  }

  exists(path: string): boolean {
    const isUntrackedSource =
      isSourceName(path) && isInside(path, this.top) && !isInPackage(path.slice(this.top.length));
    return this.blobs.has(path) || (!isUntrackedSource && this.disk.exists(path));
  }

  bytes(path: string): Buffer {
    const blob = this.unlikeDisk.has(path) ? this.blobs.get(path) : undefined;
    if (!blob) return this.disk.bytes(path);
    checkSize(Number(git(this.top, 'cat-file', '-s', blob)));
    return git(this.top, 'cat-file', 'blob', blob);
  }

  filesIn(folder: string): string[] {
    return [...this.blobs.keys()].filter((path) => path.startsWith(folder) && dirname(path) === folder);
  }

  sourcesUnder(folder: string): string[] {
    return this.filesUnder(folder, isSourceName);
  }

  filesUnder(folder: string, isWanted: (name: string) => boolean): string[] {
    return [...this.blobs.keys()].filter(
      (path) =>
        isInside(path, folder) &&
        isWanted(basename(path)) &&
        !isInSkippedFolder(path.slice(folder.length).replaceAll('\\', '/')),
    );
  }

  private list(...args: string[]): string[] {
    return git(this.top, ...args, '-z')
      .toString()
      .split('\0')
      .filter(Boolean);
  }
}
