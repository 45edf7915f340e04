import { sep } from 'node:path';
import { shortName } from '../php/namespace.js';
import { cached, flatMapped, groupBy } from '../util/collections.js';
import type { Workspace } from './workspace.js';

/** Each search finds names in a file's text. It may find too much, since every hit is then parsed. */
const SEARCHES = {
  declares: /\b(?:class|trait|interface|enum)\s+([\w\x80-\uffff]+)/gi,
  inherits: /\b(?:extends|implements)\s([^{;]{1,2000})|\buse\s([^;(]{1,2000})/gi,
  definesConstant: /\bdefine\s*\(([^,]{1,200})|\bconst\s+(\w+)/gi,
  definesFunction: /\bfunction\s+&?(\w+)/gi,
};

export type Search = keyof typeof SEARCHES;

/** For each name, the places of its files in `paths`. */
type Index = Map<string, number[]>;

/** The indexes of some files. Plain data, so that it can come from another process. */
export interface Survey {
  paths: readonly string[];
  indexes: Map<Search, Index>;
}

// Reading the files costs more than searching them, and a run that needs one of these mostly needs the other.
const BUILT_TOGETHER: Search[] = ['declares', 'inherits'];

/** Files are searched as bytes, so a key keeps only what reads the same in every encoding. */
const keyOf = (name: string): string => name.replace(/[^\w]+/g, '').toLowerCase();

/** Searches files that no one has asked about yet, for what is nearly always asked. */
export function survey(workspace: Workspace, paths: readonly string[]): Survey {
  return { paths, indexes: build(workspace, paths, BUILT_TOGETHER) };
}

/** Which of some files may have to do with a name. An index that a part lacks is built when it is first asked. */
export class ProjectIndex {
  private byFileName?: Map<string, string[]>;

  constructor(
    private readonly workspace: Workspace,
    private readonly parts: Survey[],
  ) {}

  static of(workspace: Workspace, paths: readonly string[]): ProjectIndex {
    return new ProjectIndex(workspace, [{ paths, indexes: new Map() }]);
  }

  /** Searches these files anew. What was known of them stays, since the index may find too much. */
  add(paths: readonly string[]): void {
    this.parts.push({ paths, indexes: new Map() });
    this.byFileName = undefined;
  }

  filesNamedAfter(name: string): string[] {
    this.byFileName ??= groupBy(
      flatMapped(this.parts, ({ paths }) => paths),
      (path) => path.slice(path.lastIndexOf(sep) + 1).toLowerCase(),
    );
    return this.byFileName.get(`${shortName(name).toLowerCase()}.php`) ?? [];
  }

  filesThat(search: Search, name: string): string[] {
    const key = keyOf(shortName(name));
    return flatMapped(this.parts, ({ paths, indexes }) => {
      if (!indexes.has(search)) {
        const built = build(this.workspace, paths, BUILT_TOGETHER.includes(search) ? BUILT_TOGETHER : [search]);
        for (const [kind, index] of built) indexes.set(kind, index);
      }
      return (indexes.get(search)?.get(key) ?? []).map((place) => paths[place] as string);
    });
  }
}

function build(workspace: Workspace, paths: readonly string[], searches: Search[]): Map<Search, Index> {
  const indexes = new Map(searches.map((search): [Search, Index] => [search, new Map()]));
  for (const [place, path] of paths.entries()) {
    const text = workspace.skim(path);
    const firstBrace = text.indexOf('{');
    for (const [search, index] of indexes) {
      const pattern = SEARCHES[search];
      for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
        // Before any brace, a `use` is an import, which matters only where it gives a class another name.
        if (search === 'inherits' && match[2] && match.index < firstBrace && !/\sas\s/i.test(match[2])) continue;
        for (const name of (match[1] ?? match[2] ?? '').match(/[\w\x80-\uffff]+/g) ?? []) {
          const places = cached(index, keyOf(name), () => []);
          if (places.at(-1) !== place) places.push(place);
        }
      }
    }
  }
  return indexes;
}
