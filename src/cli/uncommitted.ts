import { spawnSync } from 'node:child_process';

/** A hook runs on uncommitted changes by its nature. git sets the first of these for one, and hook managers the others. */
const HOOK_VARIABLES = ['GIT_INDEX_FILE', 'PRE_COMMIT'];

/** Whether git's diff will mix the migration with other work. False outside a repository, and in a hook. */
export function hasUncommittedChanges(): boolean {
  if (HOOK_VARIABLES.some((name) => process.env[name])) return false;
  // A repository's settings can name a program as its file monitor.
  const args = ['-c', 'core.fsmonitor=false', '--no-optional-locks', 'status', '--porcelain', '--ignore-submodules'];
  return Boolean(spawnSync('git', args, { stdio: ['ignore', 'pipe', 'ignore'] }).stdout?.length);
}
