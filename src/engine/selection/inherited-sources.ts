import { dirname, resolve } from 'node:path';
import { PhpFile } from '../../php/file.js';
import { isInside } from '../../util/paths.js';
import { isPhpName } from '../files/storage.js';
import type { Session } from '../session.js';

function bootstrapOf(test: PhpFile, { project, store }: Session): string[] {
  const configuration = project.configurationFor(test);
  const script = configuration?.options.bootstrap;
  const path = script && resolve(dirname(configuration.path), script);
  return path && isPhpName(path) && store.exists(path) ? [path] : [];
}

/** `--complete` also migrates what its tests cannot run without: the project's own parents, traits and bootstrap script. */
export function inheritedSources(session: Session): Set<string> {
  const { store, files, settings, paths } = session;
  const found = new Set<string>();
  for (const path of files) {
    if (!isPhpName(path) || !settings.forFile(path).complete) continue;
    if (paths.some((given) => isInside(store.rootOf(path), given))) continue;
    const file = store.parsed(path);
    const { tests, hierarchy } = session.newSuite();
    const above = file instanceof PhpFile ? tests.classesIn(file).flatMap((type) => hierarchy.lineage(type).types) : [];
    const sources = [...above.map((type) => type.file.path), ...(above[0] ? bootstrapOf(above[0].file, session) : [])];
    for (const source of sources) if (session.isOurs(source, path)) found.add(source);
    store.trees.endBatch(new Set([path]));
  }
  return found;
}
