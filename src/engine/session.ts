import { resolve } from 'node:path';
import { Project } from '../suite/project.js';
import { Suite } from '../suite/suite.js';
import { SourceError, SourceText } from '../text/source-text.js';
import { absolutePath, isInPackage, isInside, portablePath } from '../util/paths.js';
import { causeOf } from './errors.js';
import { DecodingError } from './files/decode.js';
import { FileStore } from './files/file-store.js';
import { Disk, type Storage } from './files/storage.js';
import { byFile, type FileError } from './results.js';
import type { Migration } from './selection/advice.js';
import { inheritedSources } from './selection/inherited-sources.js';
import { findFiles, followLink } from './selection/select-files.js';
import { type SelectionSummary, summarizeSelection } from './selection/summary.js';
import { mayHoldTests } from './selection/undecodable.js';
import type { RunOptions } from './settings/options.js';
import { SettingsResolver } from './settings/resolver.js';

/** What the commands share: the files of a run, their settings, and what went wrong with them. */
export class Session {
  readonly cwd: string;
  readonly store: FileStore;
  readonly settings: SettingsResolver;
  readonly project: Project;
  readonly notes: string[] = [];
  /** Absolute and sorted. Only `--complete` edits any others. */
  files: ReadonlySet<string> = new Set();
  /** Why a file is left as it is, by path. */
  readonly errors = new Map<string, string>();
  /** The files and folders that the run was given, absolute. */
  readonly paths: readonly string[];

  constructor(
    readonly options: RunOptions & { dryRun?: boolean },
    readonly isMigrating: boolean,
    storage: Storage = new Disk(),
  ) {
    this.cwd = resolve(options.cwd ?? '.');
    // A path with Windows separators is one on any system, unless a file really has that name.
    this.paths = (options.paths?.length ? options.paths : ['.']).map((path) =>
      absolutePath(
        this.cwd,
        path.includes('\\') && !storage.exists(resolve(this.cwd, path)) ? path.replaceAll('\\', '/') : path,
      ),
    );
    this.store = new FileStore(storage, [this.cwd, ...this.paths.map((path) => followLink(path, this.cwd))]);
    this.settings = new SettingsResolver(options, this.cwd, this.store, isMigrating);
    this.project = new Project(this.store, isMigrating);
  }

  /** Takes the files under the given paths, or those of `candidates` that lie there. */
  selectFiles(candidates?: string[]): this {
    const found = findFiles(this, candidates);
    this.store.named = found;
    this.files = new Set(found.filter((path) => !this.settings.forFile(path).excludes(path)).sort());
    if (this.isMigrating && !candidates) this.files = new Set([...this.files, ...inheritedSources(this)].sort());
    return this;
  }

  get isDryRun(): boolean {
    return this.options.dryRun === true;
  }

  /** Whether a file is one of the run, under its present name, or was created by it. */
  includes(path: string): boolean {
    if (this.files.has(path)) return true;
    const document = this.store.opened(path);
    return document !== undefined && (document.origin === undefined || this.files.has(document.origin));
  }

  /** `--complete` may go beyond the given paths, but not beyond the project of the file that it comes from. */
  isOurs(path: string, from: string): boolean {
    const root = this.store.rootOf(from);
    return isInside(path, root) && !isInPackage(path.slice(root.length)) && !this.settings.forFile(path).excludes(path);
  }

  newSuite(): Suite {
    return new Suite(this.project, (file) => this.settings.forFile(file.path));
  }

  nameOf(path: string): string {
    return portablePath(this.cwd, path) || '.';
  }

  /** Records why a file is left as it is. */
  fail(path: string, action: string, error: unknown): void {
    const isUnreadable = error instanceof DecodingError || (error instanceof SourceError && !this.paths.includes(path));
    if (isUnreadable && !mayHoldTests(path, this.store.storage)) return;
    const offset = error instanceof SourceError ? error.offset : undefined;
    const place =
      offset === undefined ? '' : ` at line ${new SourceText(path, this.store.read(path) ?? '').lineOf(offset)}`;
    if (!this.errors.has(path)) this.errors.set(path, `${action}${place}: ${causeOf(error)}`);
  }

  hasFailed(path: string): boolean {
    return this.errors.has(path);
  }

  summary(migration?: Migration): SelectionSummary & { errors: FileError[] } {
    const errors: FileError[] = [...this.errors].map(([path, message]) => ({ file: this.nameOf(path), message }));
    return { errors: errors.sort(byFile), ...summarizeSelection(this, migration) };
  }
}
