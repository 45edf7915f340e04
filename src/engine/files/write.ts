import {
  accessSync,
  chmodSync,
  chownSync,
  constants,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { causeOf } from '../errors.js';
import type { Document } from './documents.js';

/**
 * Through a temporary file and a rename, keeping mode and owner. write-file-atomic is no use here: it takes a short
 * write, which is what a full disk gives, for a whole one. Syncing each file would take most of a run's time.
 */
export function writeAtomically(path: string, content: Buffer | string): void {
  const old = statSync(path, { throwIfNoEntry: false });
  const target = old ? realpathSync(path) : path;
  const temporary = join(dirname(target), `.testshift-${process.pid}-${Date.now()}.tmp`);
  try {
    writeFileSync(temporary, content, { flag: 'wx', mode: old?.mode });
    // Only root may give a file away.
    if (old && process.getuid?.() === 0) chownSync(temporary, old.uid, old.gid);
    if (old) chmodSync(temporary, old.mode);
    renameSync(temporary, target);
  } catch (error) {
    rmSync(temporary, { force: true });
    throw error;
  }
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
