import { basename } from 'node:path';
import { shortName } from '../php/namespace.js';
import { cached, groupBy } from '../text/collections.js';
import type { Workspace } from './workspace.js';

/** Each search finds names in a file's text. It may find too much, since every hit is then parsed. */
const SEARCHES = {
  declares: /\b(?:class|trait|interface|enum)\s+([\w\x80-\uffff]+)/gi,
  // A `use` that starts its line is an import, which matters only where it gives a class another name.
  inherits:
    /\b(?:extends|implements)\s([^{;]{1,2000})|(?<=[ \t{;}])use\s([^;(]{1,2000})|\\?\b(\w+)[ \t]+as[ \t]+\w+\s*[;,}]/gi,
  definesConstant: /\bdefine\s*\(([^,]{1,200})|\bconst\s+(\w+)/gi,
  definesFunction: /\bfunction\s+&?(\w+)/gi,
};

export type Search = keyof typeof SEARCHES;

/** Which files of a project may have to do with a name. Each index is built when it is first asked. */
export class ProjectIndex {
  private byFileName?: Map<string, string[]>;
  private readonly indexes = new Map<Search, Map<string, Set<string>>>();

  constructor(
    private readonly workspace: Workspace,
    private readonly root: string,
  ) {}

  filesNamedAfter(name: string): string[] {
    this.byFileName ??= groupBy(this.workspace.phpFilesUnder(this.root), (path) => basename(path).toLowerCase());
    return this.byFileName.get(`${shortName(name).toLowerCase()}.php`) ?? [];
  }

  filesThat(search: Search, name: string): string[] {
    return [...(cached(this.indexes, search, () => this.build(search)).get(shortName(name).toLowerCase()) ?? [])];
  }

  private build(search: Search): Map<string, Set<string>> {
    const index = new Map<string, Set<string>>();
    for (const path of this.workspace.phpFilesUnder(this.root)) {
      for (const match of this.workspace.read(path)?.matchAll(SEARCHES[search]) ?? []) {
        const names = (match[1] ?? match[2] ?? match[3] ?? '').toLowerCase().split(/[^\w\x80-\uffff]+/);
        for (const name of names) cached(index, name, () => new Set()).add(path);
      }
    }
    return index;
  }
}
