import { lstatSync, mkdirSync, readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { causeOf } from '../engine/errors.js';
import { Obstacle } from './result.js';

const WORK_FOLDER = '.testshift';
const PREVIOUS = 'previous';
const IGNORE_FILE = '.gitignore';

/** Relative, so that it means the same inside a container. */
export const workFile = (name: string): string => `${WORK_FOLDER}/${name}`;

/** Makes the folder for logs, which git ignores. The last upgrade's are kept: its old PHPUnit may be gone. */
export function prepareWorkFolder(cwd: string): void {
  const folder = join(cwd, WORK_FOLDER);
  if (lstatSync(folder, { throwIfNoEntry: false })?.isDirectory() === false)
    throw new Obstacle(`${WORK_FOLDER} is needed as a folder for the logs, but is a file or a link. Remove it.`);
  try {
    mkdirSync(folder, { recursive: true });
    const earlier = readdirSync(folder).filter((name) => name !== PREVIOUS && name !== IGNORE_FILE);
    if (earlier.includes('before.xml')) {
      rmSync(join(folder, PREVIOUS), { recursive: true, force: true });
      mkdirSync(join(folder, PREVIOUS));
      for (const name of earlier) renameSync(join(folder, name), join(folder, PREVIOUS, name));
    }
    rmSync(join(folder, IGNORE_FILE), { force: true });
    writeFileSync(join(folder, IGNORE_FILE), '*\n');
  } catch (error) {
    throw new Obstacle(`The folder ${WORK_FOLDER} cannot be prepared for the logs: ${causeOf(error)}.`);
  }
}
