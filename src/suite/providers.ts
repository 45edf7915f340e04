import { bodyOf } from '../php/file.js';
import type { ClassLike, Method } from '../php/outline.js';
import type { Node } from '../php/syntax.js';
import { cached } from '../util/collections.js';
import { DataSetReader, type DataSets } from './data-sets/reader.js';
import type { Hierarchy } from './hierarchy.js';
import { type ProviderUse, providersOf } from './metadata.js';

export interface Provider {
  use: ProviderUse;
  /** The class it is looked up in, if that is in reach. */
  host?: ClassLike;
  method?: Method;
}

const UNREAD: DataSets = {
  shapes: [],
  isKnown: false,
  sets: [],
  isComplete: false,
  holders: [],
  couldHideKeys: true,
  mayHideKeys: () => false,
  looksInside: () => true,
};

/** Data providers, and the sets that can be read from them without running them. */
export class Providers {
  private readonly read = new WeakMap<Node, Map<ClassLike, DataSets>>();

  constructor(private readonly hierarchy: Hierarchy) {}

  /** The providers of a test when `runner` runs it. */
  of(test: Method, runner: ClassLike): Provider[] {
    return providersOf(test).map((use) => {
      const host = use.className === undefined ? runner : this.hierarchy.find(use.className, test.file);
      return { use, host, method: host && this.hierarchy.findMethod(host, use.method) };
    });
  }

  dataSets({ method, host }: Provider): DataSets {
    const block = method && bodyOf(method)?.block;
    if (!block || !host) return UNREAD;
    return cached(
      cached(this.read, block, () => new Map()),
      host,
      () => new DataSetReader(this.hierarchy, host).read(method),
    );
  }
}
