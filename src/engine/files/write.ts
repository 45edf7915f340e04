import { accessSync, constants, readFileSync, statSync } from 'node:fs';
import { lazily } from '../../text/load.js';
import { causeOf } from '../errors.js';
import type { Document } from './file-store.js';

const writeFileAtomic = lazily<typeof import('write-file-atomic')>('write-file-atomic');

/** Through a temporary file and a rename, keeping mode and owner. Syncing each file would take most of a run's time. */
export function writeAtomically(path: string, content: Buffer | string): void {
  writeFileAtomic().sync(path, content, { fsync: false });
}

function checkWritable({ path, history, encoding }: Document): void {
  // The rename would replace a read-only file without asking, and root may write to anything.
  if ((statSync(path).mode & 0o222) === 0) throw new Error('the file is read-only');
  accessSync(path, constants.W_OK);
  if (!readFileSync(path).equals(Buffer.from(history.original, encoding)))
    throw new Error('it changed on disk after it was read');
}

/** Writes files whose edits only work together, all or none. Returns the one that failed, and why. */
export function writeTogether(documents: Document[]): { path: string; cause: string } | undefined {
  const written: Document[] = [];
  let current = documents[0];
  try {
    for (current of documents) checkWritable(current);
    for (current of documents) {
      writeAtomically(current.path, Buffer.from(current.history.text, current.encoding));
      written.push(current);
    }
    return undefined;
  } catch (error) {
    let cause = causeOf(error);
    for (const { path, history, encoding } of written) {
      try {
        writeAtomically(path, Buffer.from(history.original, encoding));
      } catch {
        cause += `; ${path} was already migrated and could not be put back`;
      }
    }
    return { path: current?.path ?? '', cause };
  }
}
