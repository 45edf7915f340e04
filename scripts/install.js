// Puts the tools that checks and benchmarks run into .cache, once.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const CACHE = fileURLToPath(new URL('../.cache', import.meta.url));

/** Runs a command in a folder of the cache, unless `proof` is there already. Returns the path of that. */
function install(name, proof, [command, ...args], files = {}) {
  const folder = join(CACHE, name);
  const installed = join(folder, proof);
  if (existsSync(installed)) return installed;
  mkdirSync(folder, { recursive: true });
  for (const [file, text] of Object.entries(files)) writeFileSync(join(folder, file), text);
  const env = { ...process.env, COMPOSER_ALLOW_SUPERUSER: '1' };
  const { error, stderr } = spawnSync(command, args, { cwd: folder, encoding: 'utf8', env });
  if (!existsSync(installed)) throw new Error(`${command} could not install ${name}: ${error?.message ?? stderr}`);
  return installed;
}

/** Returns the path of the package's program. With `php`, its dependencies are chosen for that version. */
export const installComposerPackage = (requirement, folder, program, { flags = [], php } = {}) =>
  install(
    folder,
    `vendor/bin/${program}`,
    ['composer', 'require', '--no-interaction', '--no-audit', requirement, ...flags],
    {
      'composer.json': JSON.stringify(php ? { config: { platform: { php } } } : {}),
    },
  );

/** A program from conda-forge. */
export const installCondaPackage = (name, version, program = name) =>
  install(name, `${version}/bin/${program}`, [
    'micromamba',
    'create',
    '--yes',
    '--prefix',
    join(CACHE, name, version),
    '--channel',
    'conda-forge',
    `${name}=${version}`,
  ]);

/** The PHP that runs a major of PHPUnit: up to 7 it cannot create most doubles on PHP 8, and 12 needs 8.3. */
export function installPhpFor(major) {
  if (major <= 7) return installCondaPackage('php', '7.4');
  return major >= 12 ? installCondaPackage('php', '8.5') : 'php';
}

export function installPhpunit(version) {
  const major = Number.parseInt(version, 10);
  // "php+" lifts only upper bounds: old releases install, and their dependencies still fit this PHP.
  const flags = [`--ignore-platform-req=${major >= 12 ? 'php' : 'php+'}`];
  // conda-forge's PHP 7.4 has no mbstring.
  if (major <= 7) flags.push('symfony/polyfill-mbstring');
  const options = { flags, php: major <= 7 ? '7.4.0' : undefined };
  return installComposerPackage(`phpunit/phpunit:~${version}.0`, `phpunit/${major}`, 'phpunit', options);
}
