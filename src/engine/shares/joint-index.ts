import { type Survey, survey } from '../../suite/project-index.js';
import { PHP_EXTENSION } from '../files/storage.js';
import type { Session } from '../session.js';
import type { Worker } from './worker.js';

/** A migration searches the text of the whole project. Each process reads a part of it, and all get the result. */
export async function indexTogether({ files, store, project }: Session, workers: Worker[]): Promise<void> {
  const first = [...files].find((path) => PHP_EXTENSION.test(path));
  if (first === undefined) return;
  const root = store.rootOf(first);
  const paths = store.phpFilesUnder(root);
  const size = Math.ceil(paths.length / (workers.length + 1));
  const part = (index: number): string[] => paths.slice(index * size, (index + 1) * size);

  await Promise.all(workers.map((worker, index) => worker.tell({ kind: 'survey', paths: part(index + 1) })));
  const parts = [survey(store, part(0))];
  for (const worker of workers) parts.push((await worker.hear<Survey>()) ?? survey(store, part(parts.length)));
  project.adopt(root, parts);
  await Promise.all(workers.map((worker) => worker.tell({ kind: 'adopt', root, parts })));
}
