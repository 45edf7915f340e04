// Writes src/php/builtin-classes.json: what reflection says of PHP's own classes, on the newest PHP that the tests use.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { installPhpFor } from './install.js';

const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url));
const printed = execFileSync(installPhpFor(13), [pathOf('builtin-classes.php')], { encoding: 'utf8' });
const rows = Object.entries(JSON.parse(printed))
  .map(([name, { head, methods }]) => [name, [head.join(','), ...methods].join(' ')])
  .sort(([a], [b]) => (a < b ? -1 : 1));
writeFileSync(pathOf('../src/php/builtin-classes.json'), `${JSON.stringify(Object.fromEntries(rows), null, 2)}\n`);
