import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll } from 'vitest';

export const REPOSITORY = fileURLToPath(new URL('../..', import.meta.url));
export const BIN = join(REPOSITORY, 'bin/testshift.js');

const created = [];
afterAll(() => {
  for (const folder of created) rmSync(folder, { recursive: true, force: true });
});

/** The files below a folder, by relative path. */
export function readTree(folder, encoding = 'utf8') {
  const paths = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)))
    .filter((path) => !path.startsWith('.git/'));
  return Object.fromEntries(paths.sort().map((path) => [path, readFileSync(join(folder, path), encoding)]));
}

/** A scratch folder with these files, which lasts until the test file is done. */
export function createProject(files = {}) {
  const cwd = realpathSync(mkdtempSync(join(tmpdir(), 'testshift-')));
  created.push(cwd);
  const run = (command, args, options) => {
    const env = {
      ...process.env,
      COMPOSER_ALLOW_SUPERUSER: '1',
      NO_COLOR: '1',
      FORCE_COLOR: undefined,
      ...options?.env,
    };
    const result = spawnSync(command, args, { cwd, encoding: 'utf8', maxBuffer: 1 << 28, ...options, env });
    if (result.error) throw result.error;
    return result;
  };
  const project = {
    cwd,
    run,
    path: (name) => join(cwd, name),
    read: (name, encoding = 'utf8') => readFileSync(join(cwd, name), encoding),
    write(more) {
      for (const [name, content] of Object.entries(more)) {
        mkdirSync(dirname(join(cwd, name)), { recursive: true });
        writeFileSync(join(cwd, name), content);
      }
      return project;
    },
    testshift: (...args) => run(process.execPath, [BIN, ...args]),
    git: (...args) => run('git', ['-c', 'user.name=Test', '-c', 'user.email=test@example.com', ...args]),
  };
  return project.write(files);
}

/** A project whose files are committed. */
export function createRepository(files) {
  const project = createProject(files);
  project.git('init', '--quiet');
  project.git('add', '--all');
  project.git('commit', '--quiet', '--message', 'Start');
  return project;
}
