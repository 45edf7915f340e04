import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Change } from '../engine/results.js';
import { quoteCommand } from './command-line.js';
import type { Repository } from './git.js';
import { workFile } from './work-folder.js';

const MOST_NAMED = 3;

const patchOf = (round: number): string => workFile(`migration-${round + 1}.patch`);

export function savePatch(cwd: string, round: number, changes: Change[]): void {
  writeFileSync(
    join(cwd, patchOf(round)),
    Buffer.concat(changes.map(({ diff, encoding }) => Buffer.from(diff, encoding))),
  );
}

/** The commands that take back the changes of all rounds. Where git's own would lose other work, the patches do it. */
export function undoFiles(rounds: Change[][], { prefix, restorable }: Repository): string[] {
  const changes = rounds.flat();
  if (changes.length === 0) return [];
  const created = changes.filter(({ status }) => status !== 'modified').map(({ file }) => file);
  const isRestorable = ({ file, renamedFrom = file }: Change): boolean =>
    restorable.has(renamedFrom) || (created.includes(renamedFrom) && restorable.size > 0 && !file.startsWith('../'));
  if (!changes.every(isRestorable)) {
    const patches = rounds.flatMap((round, index) => (round.length > 0 ? patchOf(index) : [])).reverse();
    return [quoteCommand(['git', 'apply', '--reverse', ...(prefix ? [`--directory=${prefix}`] : []), ...patches])];
  }
  const removed = created.length > MOST_NAMED ? new Set(created.map((file) => file.split('/', 1)[0] ?? file)) : created;
  return ['git restore .', ...(created.length > 0 ? [quoteCommand(['git', 'clean', '-fd', '--', ...removed])] : [])];
}
