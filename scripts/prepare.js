// Builds on install. npm leaves out the build tools with --omit=dev, and all packages in a global install from git.
// They are then installed into a copy, which is built and thrown away.
import { execSync } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';

if (existsSync('node_modules/esbuild') && existsSync('node_modules/typescript')) {
  execSync('npm run build', { stdio: 'inherit' });
} else {
  const copy = mkdtempSync(join(tmpdir(), 'testshift-build-'));
  // npm hands its own flags down in these.
  const isInherited = (name) => /^npm_config_(global|location|omit|only|production|prefix|local_prefix)$/i.test(name);
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !isInherited(name)));
  try {
    cpSync('.', copy, {
      recursive: true,
      filter: (path) => !['node_modules', '.git', '.cache'].includes(basename(path)),
    });
    execSync('npm ci --include=dev --ignore-scripts --no-audit && npm run build', { cwd: copy, env, stdio: 'inherit' });
    cpSync(join(copy, 'dist'), 'dist', { recursive: true });
  } finally {
    rmSync(copy, { recursive: true, force: true });
  }
}
