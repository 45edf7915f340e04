// Puts the tools that checks and benchmarks run into .cache, once.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const CACHE = fileURLToPath(new URL('../.cache', import.meta.url));

function install(name, proof, manifest, [command, ...args]) {
  const folder = join(CACHE, name);
  const installed = join(folder, proof);
  if (existsSync(installed)) return installed;
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, manifest), '{}\n');
  const env = { ...process.env, COMPOSER_ALLOW_SUPERUSER: '1' };
  const { error, stderr } = spawnSync(command, args, { cwd: folder, encoding: 'utf8', env });
  if (!existsSync(installed)) throw new Error(`${command} could not install ${name}: ${error?.message ?? stderr}`);
  return installed;
}

/** Returns the path of the package's program. */
export const installComposerPackage = (requirement, folder, program, ...flags) =>
  install(folder, `vendor/bin/${program}`, 'composer.json', [
    'composer',
    'require',
    '--no-interaction',
    '--no-audit',
    requirement,
    ...flags,
  ]);

export const installNpmPackage = (name, version, folder) =>
  install(folder, `node_modules/${name}`, 'package.json', ['npm', 'install', '--ignore-scripts', `${name}@${version}`]);

export function installPhpunit(version) {
  const major = Number.parseInt(version, 10);
  // "php+" lifts only upper bounds: old releases install, and their dependencies still fit this PHP.
  const platform = `--ignore-platform-req=${major >= 12 ? 'php' : 'php+'}`;
  return installComposerPackage(`phpunit/phpunit:~${version}.0`, `phpunit/${major}`, 'phpunit', platform);
}
