import { availableParallelism } from 'node:os';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { isSourceName } from '../engine/files/storage.js';
import { FRAMEWORKS } from '../js/frameworks.js';
import { didYouMean, nearest } from '../text/words.js';

// Each takes memory of its own, and more gain little.
const MOST_JOBS_UNASKED = 4;

const ids = (value: string, earlier: string[] = []): string[] => [
  ...earlier,
  ...value
    .split(',')
    .map((id) => id.trim())
    .filter(Boolean),
];

export const namesOneFile = (paths: string[]): boolean => paths.length === 1 && paths.every(isSourceName);

/** An option with a fixed set of values, which names the nearest one for a wrong value. */
export function choice(flags: string, description: string, values: readonly string[]): Option {
  return new Option(flags, `${description}: ${values.join(', ')}`).argParser((value) => {
    if (!values.includes(value))
      throw new InvalidArgumentError(`Choose from ${values.join(', ')}.${didYouMean(nearest(value, values))}`);
    return value;
  });
}

export const wholeNumber =
  (least: number) =>
  (value: string): number => {
    if (!/^\d+$/.test(value) || Number(value) < least)
      throw new InvalidArgumentError(`It must be a whole number, ${least} or more.`);
    return Number(value);
  };

export const jobsOption = (): Option =>
  new Option('--jobs <count>', 'the most processes that a large run may use')
    .argParser(wholeNumber(1))
    .default(Math.min(MOST_JOBS_UNASKED, availableParallelism()), `one per core, up to ${MOST_JOBS_UNASKED}`);

export const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

/** The library's `exclude` replaces that of testshift.json, whereas the flag adds to it. */
const excludeOption = (): Option =>
  Object.assign(
    new Option('--exclude <pattern>', 'leave out paths, in the syntax of .gitignore (may be repeated)').argParser(
      collect,
    ),
    { attributeName: () => 'alsoExclude' },
  );

export const addRunOptions = (command: Command): Command =>
  addSettingsOptions(command.argument('[paths...]', 'files and folders (default: .)'));

export const addDetailOptions = (command: Command): Command =>
  command
    .addOption(new Option('--verbose', 'list every finding, however many').conflicts('quiet'))
    .option('--quiet', 'list only errors')
    .option('--statistics', 'count the findings by kind, and list none');

export function addSettingsOptions(command: Command): Command {
  return command
    .option(
      '--to <version>',
      'the PHPUnit version that the result must run on, 6 to 13 (default: from composer.json, else 9)',
    )
    .option('--from <version>', 'the PHPUnit version that the suite last passed on')
    .option('--only <ids>', 'run only these rules or kinds, separated by commas', ids)
    .option('--skip <ids>', 'do not run these rules or kinds', ids)
    .addOption(excludeOption())
    .option('--config <file>', 'use these settings in place of the nearest testshift.json')
    .option('--keep-annotations', 'add attributes and keep the annotations, to run on 9 and later at once')
    .option('--no-keep-annotations', 'do not, although composer.json allows both')
    .addOption(choice('--framework <name>', 'the JavaScript test framework, if not the detected one', FRAMEWORKS));
}

export const examples = (...lines: string[]): string => `\nExamples:\n${lines.map((line) => `  ${line}`).join('\n')}`;
