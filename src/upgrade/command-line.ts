import { UsageError } from '../engine/errors.js';
import type { CommandLine } from './options.js';

const WORD = /(?:'[^']*'|"(?:\\.|[^"\\])*"|\\[\s'"]|[^\s'"])+|['"]/gs;
const QUOTING = /'([^']*)'|"((?:\\.|[^"\\])*)"|\\([\s'"])/gs;
const OPERATOR = /^(&&?|\|\|?|;|<|\d?>.*)$/;
const ASSIGNMENT = /^[A-Za-z_]\w*=/;

/** The words of a flag's command. Quotes group, and nothing is expanded. Other backslashes stay, for Windows' paths. */
export function splitCommand(flag: string, line: CommandLine): string[] {
  const unquote = (word: string): string => {
    if (/^['"]$/.test(word)) throw new UsageError(`${flag} has a quote that is not closed.`);
    if (OPERATOR.test(word))
      throw new UsageError(`${flag} is run without a shell, so "${word}" cannot work. Put the commands in a script.`);
    return word.replace(
      QUOTING,
      (_, single?: string, double?: string, escaped?: string) =>
        single ?? escaped ?? double?.replace(/\\(["\\])/g, '$1') ?? '',
    );
  };
  const words = typeof line === 'string' ? (line.match(WORD) ?? []).map(unquote) : [...line];
  if (!partsOf(words).program) throw new UsageError(`${flag} names no command.`);
  return words;
}

/** `NAME=value` before the program sets a variable, as in a shell. */
export function partsOf(words: readonly string[]): { env: Record<string, string>; program: string; args: string[] } {
  const start = words.findIndex((word) => !ASSIGNMENT.test(word));
  const [program = '', ...args] = start < 0 ? [] : words.slice(start);
  const env = Object.fromEntries(words.slice(0, start).map((word) => word.split(/=(.*)/s, 2)));
  return { env, program, args };
}

/** For a person to paste into a shell. */
export const quoteCommand = (words: readonly string[]): string =>
  words.map((word) => (/^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`)).join(' ');
