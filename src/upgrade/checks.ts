import { UsageError } from '../engine/errors.js';
import { lowestPhpFor } from '../phpunit/packages.js';
import type { Version } from '../phpunit/version.js';
import type { UpgradeOptions } from './options.js';
import type { Processes } from './processes.js';
import { Obstacle } from './result.js';
import { workFile } from './work-folder.js';

export function checkOptions({ phpunitArguments = [], timeout, composer, newPhpunit }: UpgradeOptions): void {
  if (timeout !== undefined && !(timeout > 0))
    throw new UsageError(`The timeout must be a number of seconds, not ${timeout}.`);
  if (composer !== undefined && newPhpunit !== undefined)
    throw new UsageError('With --new-phpunit, Composer is not run. Leave out that or --composer.');
  for (const word of phpunitArguments) {
    if (/^--log-(junit|teamcity|events-text)(=|$)/.test(word))
      throw new UsageError(`Leave out ${word}: testshift has PHPUnit write its logs to ${workFile('')}.`);
    if (word.startsWith('--stop-on-')) throw new UsageError(`Leave out ${word}: only whole runs can be compared.`);
  }
}

/** @throws Obstacle if `php` is too old for this PHPUnit */
export async function checkPhp(processes: Processes, to: Version): Promise<void> {
  const advice = 'Give the commands with --old-phpunit and --new-phpunit.';
  processes.checkProgram(['php'], advice);
  const { output } = await processes.run(['php', '--version'], workFile('version.txt'));
  const present = /^PHP (\d+\.\d+)/m.exec(output)?.[1];
  const lowest = lowestPhpFor(to);
  if (present && lowest && present.localeCompare(lowest, 'en', { numeric: true }) < 0) {
    throw new Obstacle(
      `PHPUnit ${to.major} needs PHP ${lowest} or later, and this is PHP ${present}. Choose a lower --to, or put a newer php first in PATH: --old-phpunit can still name the present one.`,
    );
  }
}
