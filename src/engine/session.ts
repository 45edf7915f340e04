import { lstatSync, statSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { CONFIGURATION_NAMES } from '../phpunit/configuration.js';
import type { Target } from '../phpunit/version.js';
import { Project } from '../suite/project.js';
import { Suite } from '../suite/suite.js';
import { SourceError, SourceText } from '../text/source-text.js';
import { uniqueBy } from '../util/collections.js';
import { absolutePath, isInside, portablePath } from '../util/paths.js';
import { causeOf } from './errors.js';
import { FileStore } from './files/file-store.js';
import { Disk, isSourceName, PHP_EXTENSION, type Storage } from './files/storage.js';
import { byFile, type FileError, type RunResult } from './results.js';
import type { RunOptions } from './settings/options.js';
import { SettingsResolver } from './settings/resolver.js';
import { nextSteps } from './settings/target.js';

/** What the commands share: the files of a run, their settings, and what went wrong with them. */
export class Session {
  readonly cwd: string;
  readonly store: FileStore;
  readonly settings: SettingsResolver;
  readonly project: Project;
  readonly notes: string[] = [];
  /** Absolute, sorted, and only these are ever edited. */
  files: ReadonlySet<string> = new Set();
  /** Why a file is left as it is, by path. */
  readonly errors = new Map<string, string>();
  /** The files and folders that the run was given, absolute. */
  readonly paths: readonly string[];

  constructor(
    readonly options: RunOptions,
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
    this.store = new FileStore(storage, [this.cwd, ...this.paths]);
    this.settings = new SettingsResolver(options, this.cwd, this.store, isMigrating);
    this.project = new Project(this.store, isMigrating);
  }

  /** Takes the files under the given paths, or those of `candidates` that lie there. */
  selectFiles(candidates?: string[]): this {
    const isChecked = (path: string): boolean => isSourceName(path) || CONFIGURATION_NAMES.includes(basename(path));
    const found = candidates
      ? candidates.filter(
          (path) =>
            isChecked(path) && (!this.options.paths?.length || this.paths.some((given) => isInside(path, given))),
        )
      : this.paths.flatMap((path) => this.expand(path, isChecked));
    this.store.named = found;
    this.files = new Set(found.filter((path) => !this.settings.forFile(path).excludes(path)).sort());
    return this;
  }

  newSuite(): Suite {
    return new Suite(this.project, (file) => this.settings.forFile(file.path));
  }

  nameOf(path: string): string {
    return portablePath(this.cwd, path) || '.';
  }

  /** Records why a file is left as it is. */
  fail(path: string, action: string, error: unknown): void {
    const offset = error instanceof SourceError ? error.offset : undefined;
    const place =
      offset === undefined ? '' : ` at line ${new SourceText(path, this.store.read(path) ?? '').lineOf(offset)}`;
    if (!this.errors.has(path)) this.errors.set(path, `${action}${place}: ${causeOf(error)}`);
  }

  hasFailed(path: string): boolean {
    return this.errors.has(path);
  }

  summary(): Pick<RunResult, 'errors' | 'notes' | 'targets' | 'filesChecked'> {
    const errors: FileError[] = [...this.errors].map(([path, message]) => ({ file: this.nameOf(path), message }));
    const targets: Target[] = [
      ...new Set(
        [...this.files].filter((path) => PHP_EXTENSION.test(path)).map((path) => this.settings.forFile(path).target),
      ),
    ];
    const summaries = targets.map((target) => ({
      to: String(target.to),
      reason: target.reason,
      from: target.from?.toString() ?? null,
      keepAnnotations: target.keepAnnotations,
      nextSteps: nextSteps(target),
    }));
    return {
      errors: errors.sort(byFile),
      notes: this.notes,
      targets: uniqueBy(summaries, (summary) => JSON.stringify(summary)),
      filesChecked: this.files.size,
    };
  }

  private expand(path: string, isChecked: (path: string) => boolean): readonly string[] {
    try {
      const stats = (path === this.cwd ? statSync : lstatSync)(path);
      // A link that leads nowhere is a fault, which this throws.
      if (stats.isSymbolicLink() && statSync(path))
        this.notes.push(`${this.nameOf(path)} is a symbolic link, and was not followed.`);
      else if (stats.isDirectory()) return this.filesInFolder(path);
      else if (stats.isFile() && isChecked(path)) return [path];
      else this.notes.push(`${this.nameOf(path)} is no PHP, JavaScript or TypeScript file, and was skipped.`);
    } catch (error) {
      this.fail(path, 'cannot be read', error);
    }
    return [];
  }

  private filesInFolder(folder: string): string[] {
    const sources = this.store.storage.sourcesUnder(folder, (path, error) => this.fail(path, 'cannot be read', error));
    const testFolders = new Set(sources.filter((path) => path.endsWith('Test.php')).map((path) => dirname(path)));
    const configurations = [folder, ...testFolders].flatMap((inner) => this.project.configurationPath(inner) ?? []);
    return [...sources, ...new Set(configurations)];
  }
}
