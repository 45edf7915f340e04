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
  const args = [
    'require',
    '--quiet',
    '--no-interaction',
    '--no-audit',
    '--ignore-platform-req=php',
    `phpunit/phpunit:^${version}`,
  ];
  install(`.cache/phpunit/${version.split('.')[0]}`, 'vendor/bin/phpunit', 'composer', args);
}
install('.cache/php-wasm', 'node_modules/@php-wasm/node', 'npm', [
  'install',
  '--silent',
  '--ignore-scripts',
  `@php-wasm/node@${PHP_WASM}`,
]);
