import { sep } from 'node:path';
import { shortName } from '../php/namespace.js';
import { cached, groupBy } from '../text/collections.js';
import type { Workspace } from './workspace.js';

/** Each search finds names in a file's text. It may find too much, since every hit is then parsed. */
const SEARCHES = {
  declares: /\b(?:class|trait|interface|enum)\s+([\w\x80-\uffff]+)/gi,
  inherits: /\b(?:extends|implements)\s([^{;]{1,2000})|\buse\s([^;(]{1,2000})/gi,
  definesConstant: /\bdefine\s*\(([^,]{1,200})|\bconst\s+(\w+)/gi,
  definesFunction: /\bfunction\s+&?(\w+)/gi,
};

export type Search = keyof typeof SEARCHES;

type Index = Map<string, string[]>;

// Reading the files costs more than searching them, and a run that needs one of these mostly needs the other.
const BUILT_TOGETHER: Search[] = ['declares', 'inherits'];

/** Files are searched as bytes, so a key keeps only what reads the same in every encoding. */
const keyOf = (name: string): string => name.replace(/[^\w]+/g, '').toLowerCase();

/** Which of some files may have to do with a name. Each index is built when it is first asked. */
export class ProjectIndex {
  private byFileName?: Index;
  private readonly indexes = new Map<Search, Index>();

  constructor(
    private readonly workspace: Workspace,
    private readonly paths: readonly string[],
  ) {}

  filesNamedAfter(name: string): string[] {
    this.byFileName ??= groupBy(this.paths, (path) => path.slice(path.lastIndexOf(sep) + 1).toLowerCase());
    return this.byFileName.get(`${shortName(name).toLowerCase()}.php`) ?? [];
  }

  filesThat(search: Search, name: string): string[] {
    if (!this.indexes.has(search)) this.build(BUILT_TOGETHER.includes(search) ? BUILT_TOGETHER : [search]);
    return this.indexes.get(search)?.get(keyOf(shortName(name))) ?? [];
  }

  private build(searches: Search[]): void {
    for (const path of this.paths) {
      const text = this.workspace.skim(path);
      const firstBrace = text.indexOf('{');
      for (const search of searches) {
        const index = cached(this.indexes, search, (): Index => new Map());
        const pattern = SEARCHES[search];
        for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
          // Before any brace, a `use` is an import, which matters only where it gives a class another name.
          if (search === 'inherits' && match[2] && match.index < firstBrace && !/\sas\s/i.test(match[2])) continue;
          for (const name of (match[1] ?? match[2] ?? '').match(/[\w\x80-\uffff]+/g) ?? []) {
            const paths = cached(index, keyOf(name), () => []);
            if (paths.at(-1) !== path) paths.push(path);
          }
        }
      }
    }
  }
}
