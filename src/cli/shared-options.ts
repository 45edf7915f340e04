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

export function addRunOptions(command: Command): Command {
  return command
    .argument('[paths...]', 'files and folders (default: .)')
    .option(
      '--to <version>',
      'the PHPUnit version that the result must run on, 6 to 13 (default: from composer.json, else 9)',
    )
    .option('--from <version>', 'the PHPUnit version that the suite last passed on')
    .option('--only <ids>', 'run only these rules, separated by commas', ids)
    .option('--skip <ids>', 'do not run these rules', ids)
    .option('--keep-annotations', 'add attributes and keep the annotations, to run on 9 and later at once')
    .option('--no-keep-annotations', 'do not, although composer.json allows both')
    .addOption(choice('--framework <name>', 'the JavaScript test framework, if not the detected one', FRAMEWORKS));
}

export const examples = (...lines: string[]): string => `\nExamples:\n${lines.map((line) => `  ${line}`).join('\n')}`;
