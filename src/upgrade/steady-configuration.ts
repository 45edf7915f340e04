import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { CONFIGURATION_NAMES, Configuration } from '../phpunit/configuration.js';
import { SourceError } from '../text/source-text.js';

const COPY_NAME = '.testshift-phpunit.xml';
const STOPS = /^stopOn[A-Z]/;
const CHANGING_ORDER = /random|defects|duration|modified/;

/** Where a command line names its configuration: the index of the word, and what stands before the path in it. */
function findArgument(words: readonly string[]): { index: number; flag: string } | undefined {
  const index = words.findLastIndex(
    (word, at) =>
      word.startsWith('--configuration=') ||
      (/^(-c|--configuration)$/.test(words[at - 1] ?? '') && !/\s|\.ini$/.test(word)),
  );
  return index < 0 ? undefined : { index, flag: /^--configuration=/.exec(words[index] ?? '')?.[0] ?? '' };
}

/** The phpunit.xml that this command line will read, relative to the project. */
export function configurationOf(cwd: string, words: readonly string[]): string | undefined {
  const argument = findArgument(words);
  const named = argument ? (words[argument.index] ?? '').slice(argument.flag.length) : '.';
  return [named, ...CONFIGURATION_NAMES.map((name) => join(named, name))].find((path) => {
    try {
      return statSync(resolve(cwd, path)).isFile();
    } catch {
      return false;
    }
  });
}

/** Undefined for a broken file: PHPUnit will say what is wrong with it. */
export function readConfiguration(cwd: string, path: string): Configuration | undefined {
  try {
    return new Configuration(path, readFileSync(resolve(cwd, path), 'latin1'));
  } catch (error) {
    if (error instanceof SourceError) return undefined;
    throw error;
  }
}

export interface SteadyCopy {
  path: string;
  /** The settings that it lacks. */
  dropped: string[];
}

/**
 * Two runs can only be compared if both are whole and in one order, and no flag turns `stopOnFailure` off. So this writes
 * a copy without such settings, beside the original, whose paths are relative to it.
 */
export function writeSteadyCopy(cwd: string, original: string): SteadyCopy | undefined {
  const configuration = readConfiguration(cwd, original);
  if (!configuration) return undefined;
  let { text } = configuration;
  const unsteady = configuration.root.attributes.filter(({ name, value }) =>
    STOPS.test(name) ? value !== 'false' && value !== '0' : name === 'executionOrder' && CHANGING_ORDER.test(value),
  );
  if (unsteady.length === 0) return undefined;
  for (const { start, end, value } of unsteady.toReversed()) {
    const dependencies = /(no-)?depends/.exec(value)?.[0];
    text = text.slice(0, start) + (dependencies ? `executionOrder="${dependencies}"` : '') + text.slice(end);
  }
  const path = join(dirname(original), COPY_NAME);
  writeFileSync(resolve(cwd, path), text, 'latin1');
  return { path, dropped: unsteady.map(({ name, value }) => `${name}="${value}"`) };
}

/** Makes the command line name this configuration. Returns undefined if it names none. */
export function replaceConfiguration(words: readonly string[], path: string): string[] | undefined {
  const argument = findArgument(words);
  return argument && words.with(argument.index, argument.flag + path);
}
