import { dirname, sep } from 'node:path';
import { isBuiltinClass } from '../php/builtins.js';
import { PhpFile } from '../php/file.js';
import { sameName, shortName, vendorOf, withoutRoot } from '../php/namespace.js';
import { type ClassLike, isConcrete } from '../php/outline.js';
import { CONFIGURATION_NAMES, Configuration } from '../phpunit/configuration.js';
import { isPhpunitClass } from '../phpunit/names.js';
import { cached, groupBy, isDefined } from '../util/collections.js';
import { pathIn } from '../util/paths.js';
import { Autoload } from './autoload.js';
import { ProjectIndex, type Search, type Survey, survey } from './project-index.js';
import type { Workspace } from './workspace.js';

function sharedDepth(a: string, b: string): number {
  const folders = b.split(sep);
  return a.split(sep).findIndex((folder, depth) => folder !== folders[depth]);
}

/** Finds things by name, reading as little as it can. It lasts a whole run. */
export class Project {
  readonly autoload: Autoload;
  private readonly indexes = new Map<string, ProjectIndex>();
  private readonly folderIndexes = new Map<string, ProjectIndex>();
  /** The file that a class was found in, as seen from one folder. */
  private readonly homes = new Map<string, string | undefined>();
  private readonly groups = new Map<string | undefined, ReadonlySet<string>>();

  /**
   * A search of the whole project takes longer than a commit hook may. Unless `isThorough`, searches are kept to where
   * they nearly always succeed. Edits rest on them, so a migration is thorough.
   */
  constructor(
    readonly workspace: Workspace,
    private readonly isThorough: boolean,
  ) {
    this.autoload = new Autoload(workspace);
  }

  /** Indexes the project that a file is in, in a form that another process can `adopt`. */
  surveyAround(path: string): { root: string; survey: Survey } {
    const root = this.workspace.rootOf(path);
    const made = survey(this.workspace, this.workspace.phpFilesUnder(root));
    this.adopt(root, made);
    return { root, survey: made };
  }

  adopt(root: string, made: Survey): void {
    this.indexes.set(root, new ProjectIndex(this.workspace, [made]));
  }

  /** Looks at these files anew, after a fix has added, moved or renamed declarations. */
  reindex(paths: readonly string[]): void {
    this.homes.clear();
    for (const [root, inRoot] of groupBy(paths, (path) => this.workspace.rootOf(path)))
      this.indexFor(root, root).add(inRoot);
  }

  /** Tries the file itself, Composer's maps, files of that name, and last the text of all files. */
  findClass(written: string, near: PhpFile): ClassLike | undefined {
    const name = withoutRoot(written);
    const declaredIn = (file: PhpFile | undefined): ClassLike | undefined =>
      file?.classes.find((type) => sameName(type.fullName, name));
    const own = declaredIn(near);
    if (own || name === '' || isPhpunitClass(name) || isBuiltinClass(name)) return own;
    const isOurs = near.classes.some((type) => vendorOf(type.fullName) === vendorOf(name));
    const home = cached(this.homes, `${dirname(near.path)}\0${name}\0${isOurs}`, () => {
      for (const path of this.candidates(name, near.path, isOurs)) if (declaredIn(this.phpFile(path))) return path;
      return undefined;
    });
    return home === undefined ? undefined : declaredIn(this.phpFile(home));
  }

  /** Whether a class of this name has a file of its own. Cheaper than `findClass` where the answer is mostly no. */
  hasClassFile(name: string, near: PhpFile): boolean {
    return this.unlikelyIn(near.path)
      .filesNamedAfter(name)
      .some((path) => this.phpFile(path)?.classes.some((type) => sameName(type.fullName, name)));
  }

  /** Whether Composer would look for this class in a folder that is there. */
  hasAutoloadFolder(name: string, near: PhpFile): boolean {
    return [...this.autoload.candidates(name, near.path)].some((path) => this.workspace.exists(dirname(path)));
  }

  filesNamedAfter(name: string, near: PhpFile): string[] {
    return this.unlikelyIn(near.path)
      .filesNamedAfter(name)
      .filter((path) => this.workspace.exists(path));
  }

  filesThat(search: Search, name: string, near: PhpFile): PhpFile[] {
    return this.withParsed(near, this.likelyIn(near.path).filesThat(search, name));
  }

  /** The files that may extend, use or implement a type. Few classes that run themselves have a subclass. */
  filesBelow(type: ClassLike): PhpFile[] {
    const index = isConcrete(type) ? this.unlikelyIn(type.file.path) : this.likelyIn(type.file.path);
    return this.withParsed(type.file, index.filesThat('inherits', type.name));
  }

  configurationPath(folder: string): string | undefined {
    return this.workspace.filesAbove(folder, ...CONFIGURATION_NAMES)[0];
  }

  configurationFor(file: PhpFile): Configuration | undefined {
    const path = this.configurationPath(dirname(file.path));
    const parsed = path === undefined ? undefined : this.workspace.parsed(path);
    return parsed instanceof Configuration ? parsed : undefined;
  }

  /** The groups that a file's phpunit.xml filters on. Few have any, and those others are not parsed. */
  groupsFor(file: PhpFile): ReadonlySet<string> {
    return cached(this.groups, this.configurationPath(dirname(file.path)), (path) => {
      const mayHaveAny = path !== undefined && this.workspace.read(path)?.includes('<group');
      return (mayHaveAny ? this.configurationFor(file)?.groups : undefined) ?? new Set();
    });
  }

  private *candidates(name: string, near: string, isOurs: boolean): Generator<string> {
    // Fixtures often repeat a class name. The copy closest to the file that asks is the likeliest.
    const closestFirst = (paths: string[]): string[] =>
      paths.toSorted((a, b) => sharedDepth(b, near) - sharedDepth(a, near));
    yield pathIn(dirname(near), `${shortName(name)}.php`);
    yield* this.autoload.candidates(name, near);
    yield* closestFirst(this.indexFor(near).filesNamedAfter(name));
    yield* closestFirst((isOurs ? this.likelyIn(near) : this.unlikelyIn(near)).filesThat('declares', name));
  }

  private indexFor(path: string, top = this.workspace.rootOf(path)): ProjectIndex {
    return cached(this.indexes, top, () => ProjectIndex.of(this.workspace, this.workspace.phpFilesUnder(top)));
  }

  /** Whose text to search: the project's, or in a hurry only that of the file's package in a monorepo. */
  private likelyIn(path: string): ProjectIndex {
    const [manifest] = this.isThorough ? [] : this.workspace.filesAbove(dirname(path), 'composer.json');
    return this.indexFor(path, manifest && dirname(manifest));
  }

  /** Where to look for what is seldom there: the project, or in a hurry only the file's folder. */
  private unlikelyIn(path: string): ProjectIndex {
    const folder = dirname(path);
    return this.isThorough
      ? this.indexFor(path)
      : cached(this.folderIndexes, folder, () => ProjectIndex.of(this.workspace, this.workspace.phpFilesIn(folder)));
  }

  private withParsed(file: PhpFile, paths: string[]): PhpFile[] {
    return [...new Set([file.path, ...paths])].map((path) => this.phpFile(path)).filter(isDefined);
  }

  private phpFile(path: string): PhpFile | undefined {
    const parsed = this.workspace.parsed(path);
    return parsed instanceof PhpFile ? parsed : undefined;
  }
}
