import { dirname, join } from 'node:path';
import { cached } from '../util/collections.js';
import { parseJsonOrNothing, recordAt } from '../util/json.js';
import { foldersUpFrom } from '../util/paths.js';
import type { Workspace } from './workspace.js';

interface Mapping {
  prefix: string;
  folder: string;
  standard: 'psr-4' | 'psr-0';
}

const GENERATED_PATH = /\$(vendorDir|baseDir) \. '([^']*)'/g;

/** Where Composer would look for a class. Its generated maps are read as text, never run. */
export class Autoload {
  private readonly mappings = new Map<string, Mapping[]>();
  private readonly classMaps = new Map<string, Map<string, string[]>>();

  constructor(private readonly workspace: Workspace) {}

  *candidates(name: string, near: string): Generator<string> {
    for (const folder of foldersUpFrom(dirname(near), this.workspace.rootOf(near))) {
      for (const { prefix, folder: base, standard } of cached(this.mappings, folder, () => this.readMappings(folder))) {
        if (!name.startsWith(prefix)) continue;
        const relative =
          standard === 'psr-4'
            ? name.slice(prefix.length)
            : name.replace(/[^\\]+$/, (last) => last.replaceAll('_', '/'));
        yield join(base, `${relative.replaceAll('\\', '/')}.php`);
      }
      yield* cached(this.classMaps, folder, () => this.readGenerated(folder, 'classmap')).get(name) ?? [];
    }
  }

  private readMappings(folder: string): Mapping[] {
    const manifest = parseJsonOrNothing(this.workspace.read(join(folder, 'composer.json')));
    if (!manifest) return [];
    return (['psr-4', 'psr-0'] as const).flatMap((standard) => {
      const declared = ['autoload-dev', 'autoload'].flatMap((section) =>
        Object.entries(recordAt(manifest, section, standard)).map(
          ([prefix, paths]) => [prefix, [paths].flat().map((path) => join(folder, String(path)))] as const,
        ),
      );
      const installed = this.readGenerated(folder, standard === 'psr-4' ? 'psr4' : 'namespaces');
      return [...declared, ...installed].flatMap(([prefix, paths]) =>
        paths.map((path) => ({ prefix, folder: path, standard })),
      );
    });
  }

  private readGenerated(folder: string, kind: string): Map<string, string[]> {
    const vendor = join(folder, 'vendor');
    const text = this.workspace.read(join(vendor, 'composer', `autoload_${kind}.php`)) ?? '';
    const entries = [...text.matchAll(/^ +'([^'\n]*)' => (.*)/gm)].map(
      ([, key = '', value = '']): [string, string[]] => [
        key.replaceAll('\\\\', '\\'),
        [...value.matchAll(GENERATED_PATH)].map(([, base, path = '']) =>
          join(base === 'vendorDir' ? vendor : folder, path),
        ),
      ],
    );
    return new Map(entries);
  }
}
