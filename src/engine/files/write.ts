import {
  accessSync,
  chmodSync,
  chownSync,
  constants,
  lstatSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmdirSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { lazily } from '../../util/load.js';
import { foldersUpFrom } from '../../util/paths.js';
import { causeOf } from '../errors.js';

const crypto = lazily<typeof import('node:crypto')>('node:crypto');

/** A file's new state. */
export interface Write {
  path: string;
  content: Uint8Array;
  /** The file that it replaces or is renamed from, as the run read it. Absent for a new file. */
  origin?: { path: string; digest: string };
}

export const digestOf = (bytes: Uint8Array): string => crypto().createHash('sha256').update(bytes).digest('base64');

/**
 * Through a temporary file and a rename, keeping mode and owner. write-file-atomic is no use here: it takes a short
 * write, which is what a full disk gives, for a whole one. Syncing each file would take most of a run's time.
 * @returns what the new file could not keep of the old one, each in words
 */
export function writeAtomically(path: string, content: Uint8Array | string): string[] {
  const old = statSync(path, { throwIfNoEntry: false });
  const target = old ? realpathSync(path) : path;
  const temporary = join(dirname(target), `.testshift-${process.pid}-${Date.now()}.tmp`);
  try {
    writeFileSync(temporary, content, { flag: 'wx', mode: old?.mode });
    const losses = old ? takeOver(temporary, old) : [];
    renameSync(temporary, target);
    return losses;
  } catch (error) {
    rmSync(temporary, { force: true });
    throw error;
  }
}

function takeOver(path: string, { uid, gid, mode, nlink }: Stats): string[] {
  const losses = nlink > 1 ? ['was a hard link, and its other names keep the old text'] : [];
  try {
    chownSync(path, uid, gid);
  } catch {
    // Only root may give a file away.
    const now = statSync(path);
    if (now.uid !== uid || now.gid !== gid) losses.push(`had another owner (${uid}:${gid}), and is now yours`);
  }
  chmodSync(path, mode);
  return losses;
}

/** Returns the old content. */
function checkWritable({ path, origin }: Write): Buffer | undefined {
  if (path !== origin?.path && lstatSync(path, { throwIfNoEntry: false }))
    throw new Error('a file of that name exists');
  if (!origin) return undefined;
  // The rename would replace a read-only file without asking, and root may write to anything.
  if ((statSync(origin.path).mode & 0o222) === 0) throw new Error('the file is read-only');
  accessSync(origin.path, constants.W_OK);
  const old = readFileSync(origin.path);
  if (digestOf(old) !== origin.digest) throw new Error('it changed on disk after it was read');
  return old;
}

/** Makes one write, and adds to `undo` how to take back each of its steps. */
function perform({ path, content, origin }: Write, old: Buffer | undefined, undo: (() => unknown)[]): string[] {
  const topCreated = mkdirSync(dirname(path), { recursive: true });
  for (const folder of topCreated ? foldersUpFrom(dirname(path), topCreated).reverse() : [])
    undo.push(() => rmdirSync(folder));
  if (origin && origin.path !== path) {
    renameSync(origin.path, path);
    undo.push(() => renameSync(path, origin.path));
  }
  const losses = writeAtomically(path, content);
  undo.push(() => (old ? writeAtomically(path, old) : rmSync(path)));
  return losses;
}

interface Written {
  failure?: { path: string; cause: string };
  losses: { path: string; loss: string }[];
}

/** Writes files whose changes only work together, all or none. */
export function writeTogether(writes: readonly Write[]): Written {
  const undo: (() => unknown)[] = [];
  const olds = new Map<Write, Buffer | undefined>();
  const losses: Written['losses'] = [];
  let current = writes[0];
  try {
    for (current of writes) olds.set(current, checkWritable(current));
    for (current of writes)
      for (const loss of perform(current, olds.get(current), undo)) losses.push({ path: current.path, loss });
    return { losses };
  } catch (error) {
    let cause = causeOf(error);
    for (const step of undo.reverse()) {
      try {
        step();
      } catch (undoError) {
        const path = undoError instanceof Error && 'path' in undoError ? undoError.path : 'a file';
        cause += `; ${path} was already changed and could not be put back`;
      }
    }
    return { failure: { path: current?.path ?? '', cause }, losses: [] };
  }
}
