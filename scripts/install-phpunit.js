// Installs the PHPUnit versions that the behavioural tests run, and a PHP new enough for 12 and 13.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const VERSIONS = ['5.7', '7.5', '8.5', '9.6', '10.5', '11.5', '12.5', '13.0'];
const PHP_WASM = '3.1.36';

function install(folder, proof, command, args) {
  if (existsSync(join(folder, proof))) return;
  mkdirSync(folder, { recursive: true });
  if (command === 'npm') writeFileSync(join(folder, 'package.json'), '{ "private": true }\n');
  execFileSync(command, args, {
    cwd: folder,
    stdio: 'inherit',
    env: { ...process.env, COMPOSER_ALLOW_SUPERUSER: '1' },
  });
}

for (const version of VERSIONS) {
  const major = Number.parseInt(version, 10);
  const args = ['require', '--quiet', '--no-interaction', '--no-audit', `phpunit/phpunit:^${version}`];
  // "php+" lifts only upper bounds: old releases install, and their dependencies still fit this PHP.
  const platform = `--ignore-platform-req=${major >= 12 ? 'php' : 'php+'}`;
  install(`.cache/phpunit/${major}`, 'vendor/bin/phpunit', 'composer', [...args, platform]);
}
install('.cache/php-wasm', 'node_modules/@php-wasm/node', 'npm', [
  'install',
  '--silent',
  '--ignore-scripts',
  `@php-wasm/node@${PHP_WASM}`,
]);
