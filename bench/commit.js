import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { CACHE } from '../scripts/install.js';

/** Builds a commit of this repository in the cache, once. Returns the path of its launcher. */
export function buildCommit(commit) {
  const git = (...args) => execFileSync('git', args, { cwd: dirname(CACHE), maxBuffer: 1 << 30 });
  const hash = git('rev-parse', '--verify', '--end-of-options', `${commit}^{commit}`).toString().trim();
  const cwd = join(CACHE, 'commits', hash);
  if (!existsSync(join(cwd, 'dist/cli.cjs'))) {
    rmSync(cwd, { recursive: true, force: true });
    mkdirSync(cwd, { recursive: true });
    execFileSync('tar', ['-x'], { cwd, input: git('archive', hash) });
    execFileSync('npm', ['ci', '--no-audit'], { cwd });
  }
  return join(cwd, 'bin/testshift.js');
}
