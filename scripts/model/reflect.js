import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { installCondaPackage, installPhpFor } from '../install.js';

const REFLECT = fileURLToPath(new URL('reflect.php', import.meta.url));

/** The version and the declarations of the PHPUnit in a vendor folder. */
export function reflect(vendor) {
  const { packages } = JSON.parse(readFileSync(join(vendor, 'composer/installed.json'), 'utf8'));
  const [major, minor] = packages
    .find(({ name }) => name === 'phpunit/phpunit')
    .version.split('.')
    .map(Number);
  // Some files of these do not compile on PHP 8.
  const needsPhp7 = (major === 8 && minor < 5) || (major === 9 && minor < 3);
  const php = needsPhp7 ? installCondaPackage('php', '7.4') : installPhpFor(major);
  const options = { encoding: 'utf8', maxBuffer: 1 << 26 };
  return JSON.parse(execFileSync(php, ['-d', 'error_reporting=8191', REFLECT, vendor], options));
}
