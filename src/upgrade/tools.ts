import { constraintOn, PHPUNIT } from '../phpunit/packages.js';
import { quoteCommand, splitCommand } from './command-line.js';
import { Composer } from './composer.js';
import type { UpgradeOptions } from './options.js';
import { Phpunit } from './phpunit.js';
import { ownPhpunit, type Plan } from './plan.js';
import type { Processes } from './processes.js';
import { Obstacle } from './result.js';

/** The programs that an upgrade runs. */
export interface Tools {
  oldPhpunit: Phpunit;
  newPhpunit: Phpunit;
  /** Absent where the user brings the new PHPUnit. */
  composer?: Composer;
}

export function chooseTools(plan: Plan, options: UpgradeOptions, processes: Processes, notes: string[]): Tools {
  const { manifest, manifestAfter, target } = plan;
  const phpunit = (side: 'old' | 'new'): Phpunit => {
    const line = options[`${side}Phpunit`];
    const [data, version] = side === 'old' ? [manifest, target.from] : [manifestAfter, target.to];
    if (line === undefined && manifest === undefined)
      throw new Obstacle(
        "There is no readable composer.json here. Run this in the project's folder, or pass --old-phpunit and --new-phpunit.",
      );
    const command = line === undefined ? ownPhpunit(plan, data) : splitCommand(`--${side}-phpunit`, line);
    return new Phpunit(side, command, version, options, processes, notes);
  };
  const tools = { oldPhpunit: phpunit('old'), newPhpunit: phpunit('new') };
  if (options.newPhpunit !== undefined) return tools;
  if (!constraintOn(manifestAfter, PHPUNIT) && target.from?.major !== target.to.major) {
    throw new Obstacle(
      `composer.json does not require ${PHPUNIT}, so Composer cannot be told to update it. Require it, or name the new one with --new-phpunit.`,
    );
  }
  return {
    ...tools,
    composer: new Composer(splitCommand('--composer', options.composer ?? 'composer'), plan, processes, notes),
  };
}

/** What a dry run would run, if nothing goes wrong. */
export function commandsOf({ oldPhpunit, newPhpunit, composer }: Tools): string[] {
  return [
    composer?.hasUpdates && composer.checkCommand,
    composer?.mustInstall && composer.installCommand,
    oldPhpunit.commandFor('before'),
    composer?.hasUpdates && composer.updateCommand,
    newPhpunit.commandFor('after'),
  ].flatMap((words) => (words ? quoteCommand(words) : []));
}
