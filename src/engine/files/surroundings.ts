import { homedir, tmpdir } from 'node:os';
import { dirname } from 'node:path';
import { CONFIGURATION_NAMES } from '../../phpunit/configuration.js';
import { cached } from '../../util/collections.js';
import { isInside, pathIn } from '../../util/paths.js';

const PROJECT_MARKERS = ['composer.json', 'package.json', 'testshift.json', ...CONFIGURATION_NAMES];

const SHARED_FOLDERS = [homedir(), tmpdir()];

/** A loose file in such a folder has no project around it to search. */
export const isShared = (folder: string): boolean => SHARED_FOLDERS.includes(folder) || dirname(folder) === folder;

/** What lies above a folder. Each answer builds on the parent's, so that no folder is looked at twice. */
export class Surroundings {
  private readonly roots = new Map<string, string>();
  private readonly markedRoots = new Map<string, string | undefined>();
  private readonly found = new Map<string, Map<string, readonly string[]>>();

  /** `anchors` are the folders that bound a project which nothing else marks, widest first. */
  constructor(
    private readonly exists: (path: string) => boolean,
    private readonly anchors: string[],
  ) {}

  /** The repository, else the outermost folder with a manifest, else the folder that the run was given. */
  rootOf(folder: string): string {
    const holdsFolder = (anchor: string): boolean => isInside(folder, anchor) && !isShared(anchor);
    return cached(this.roots, folder, () => this.markedRootOf(folder) ?? this.anchors.find(holdsFolder) ?? folder);
  }

  filesAbove(folder: string, names: readonly string[]): readonly string[] {
    const known = cached(this.found, names.join('/'), () => new Map());
    const from = (at: string): readonly string[] =>
      cached(known, at, () => [
        ...names.map((name) => pathIn(at, name)).filter(this.exists),
        ...(at === this.rootOf(at) ? [] : from(dirname(at))),
      ]);
    return from(folder);
  }

  private markedRootOf(folder: string): string | undefined {
    return cached(this.markedRoots, folder, () => {
      const holds = (name: string): boolean => this.exists(pathIn(folder, name)) && !isShared(folder);
      if (holds('.git')) return folder;
      const parent = dirname(folder);
      const outer = parent === folder ? undefined : this.markedRootOf(parent);
      return outer ?? (PROJECT_MARKERS.some(holds) ? folder : undefined);
    });
  }
}
