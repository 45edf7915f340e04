import type { Command } from 'commander';
import { UsageError } from '../engine/errors.js';

/** What other tools call our commands and flags. */
const COMMANDS: Record<string, string> = {
  fix: '"testshift migrate" applies the fixes.',
  check: '"testshift lint" reports problems, and "testshift migrate --check" fails if anything would change.',
  explain: '"testshift rules ID" describes a rule.',
};
const FLAGS: Record<string, string> = {
  '--fix': '"testshift migrate" applies the fixes.',
  '--diff': '"testshift migrate --dry-run" prints the patch.',
};

/** Answers a habit from another tool with our spelling. */
export function hintAtSpelling(program: Command, [first = '', ...rest]: string[]): void {
  if (Object.hasOwn(COMMANDS, first)) throw new UsageError(`there is no command "${first}". ${COMMANDS[first]}`);
  const own = program.commands.some((command) => command.name() === first) ? rest : [first, ...rest];
  const flag = own
    .slice(0, own.includes('--') ? own.indexOf('--') : undefined)
    .find((word) => Object.hasOwn(FLAGS, word));
  if (flag) throw new UsageError(`there is no flag ${flag}. ${FLAGS[flag]}`);
}
