import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';
import { causeOf } from '../engine/errors.js';
import { counted } from '../text/words.js';
import { isInside, portablePath } from '../util/paths.js';
import type { UpgradeOptions } from './options.js';
import { Obstacle } from './result.js';

const MOST_NAMED = 10;

/** What git knows of the project before the upgrade. */
export interface Repository {
  /** The project's folder within it, with a slash at its end. */
  prefix: string;
  /** The files that `git restore` brings back without taking other work with them. */
  restorable: ReadonlySet<string>;
}

/** @throws Obstacle unless everything is committed, or that is not asked for */
export function checkRepository(cwd: string, { allowDirty, reportPaths = [] }: UpgradeOptions): Repository {
  const git = (...args: string[]) =>
    spawnSync('git', ['--no-optional-locks', ...args], { cwd, encoding: 'utf8', maxBuffer: 1 << 30 });
  const refuse = (cause: string, details?: string[]): void => {
    if (!allowDirty) throw new Obstacle(`${cause}, or pass --allow-dirty.`, details);
  };
  const ownReports = reportPaths
    .map((path) => resolve(cwd, path))
    .filter((path) => isInside(path, cwd))
    .map((path) => `:(exclude,literal)${portablePath(cwd, path)}`);
  const status = git('status', '--porcelain', '--untracked-files=normal', '--', ':/', ...ownReports);
  if (status.status !== 0) {
    if (status.error) refuse(`git cannot be started: ${causeOf(status.error)}. Install it`);
    else
      refuse('This is no git repository, so the upgrade could not be reviewed. Commit the project first', [
        status.stderr.trim(),
      ]);
    return { prefix: '', restorable: new Set() };
  }
  const changes = status.stdout.split('\n').filter(Boolean);
  if (changes.length > 0)
    refuse(
      `git shows ${counted(changes.length, 'uncommitted change')}. Commit or stash first`,
      changes.slice(0, MOST_NAMED),
    );
  const tracked = git('ls-files', '-z').stdout.split('\0').filter(Boolean);
  if (tracked.length === 0) refuse('git tracks no file of this folder. Commit the project first');
  return {
    prefix: git('rev-parse', '--show-prefix').stdout.replace(/\n$/, ''),
    restorable: new Set(changes.length > 0 ? [] : tracked),
  };
}
