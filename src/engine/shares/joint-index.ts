import { setImmediate } from 'node:timers/promises';
import { survey } from '../../suite/project-index.js';
import { PHP_EXTENSION } from '../files/storage.js';
import type { Session } from '../session.js';
import { deal } from './deal.js';
import { cutIntoShares } from './share.js';
import type { Worker } from './worker.js';

const LEAST_SURVEY = 100;

/** A migration searches the text of the whole project. Each process reads a part of it, and all get the result. */
export async function indexTogether({ files, store, project }: Session, workers: Worker[]): Promise<void> {
  const first = [...files].find((path) => PHP_EXTENSION.test(path));
  if (first === undefined) return;
  const root = store.rootOf(first);
  const parts = await deal(cutIntoShares(store.phpFilesUnder(root), LEAST_SURVEY), workers, {
    kind: 'survey',
    doHere: (paths) => setImmediate(survey(store, paths)),
    receive: (paths, indexes) => ({ paths, indexes }),
  });
  project.adopt(root, parts);
  await Promise.all(workers.map((worker) => worker.tell({ kind: 'adopt', root, parts })));
}
