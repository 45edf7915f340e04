// Builds on install, also where npm has left out the build tools.
import { execSync } from 'node:child_process';
import { cpSync, existsSync, lstatSync, mkdirSync, mkdtempSync, realpathSync, rmSync, unlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';

const INSTALL = 'npm ci --include=dev --ignore-scripts --no-audit';
const BUILD = 'npm run build';

// npm hands its own flags down in these.
const isInherited = (name) => /^npm_config_(global|location|omit|only|production|prefix|local_prefix)$/i.test(name);
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !isInherited(name)));
const run = (command, cwd) => execSync(command, { cwd, env, stdio: 'inherit' });

/** For --omit=dev, which must leave no build tools behind. */
function buildInCopy() {
  const copy = mkdtempSync(join(tmpdir(), 'testshift-build-'));
  try {
    cpSync('.', copy, {
      recursive: true,
      filter: (path) => !['node_modules', '.git', '.cache'].includes(basename(path)),
    });
    run(`${INSTALL} && ${BUILD}`, copy);
    cpSync(join(copy, 'dist'), 'dist', { recursive: true });
  } finally {
    rmSync(copy, { recursive: true, force: true });
  }
}

/**
 * To prepare a git URL, npm runs `npm install` in a temporary clone. In a global install that inherits --global, and so
 * replaces the folder being installed to with a link to the clone. This puts the folder back. Packages that npm had
 * unpacked into it would be lost, which is why package.json has `bundleDependencies`: they arrive with the package.
 */
function restoreGlobalFolder() {
  const folder = join(execSync('npm root --global', { encoding: 'utf8' }).trim(), process.env.npm_package_name);
  if (!lstatSync(folder, { throwIfNoEntry: false })?.isSymbolicLink()) return;
  if (realpathSync(folder) !== realpathSync('.')) return;
  unlinkSync(folder);
  mkdirSync(folder);
}

if (existsSync('node_modules/esbuild') && existsSync('node_modules/typescript')) run(BUILD);
else if (existsSync('node_modules')) buildInCopy();
else {
  run(`${INSTALL} && ${BUILD}`);
  // npm sets this only while it prepares a git URL. A link that the user asked for stays.
  if (process.env._PACOTE_NO_PREPARE_) restoreGlobalFolder();
}
