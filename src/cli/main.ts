import { Command, CommanderError } from 'commander';
import manifest from '../../package.json' with { type: 'json' };
import { causeOf, UsageError } from '../engine/errors.js';
import { printable } from '../report/terminal.js';
import { addDeps } from './deps.js';
import { hintAtSpelling } from './hints.js';
import { addLint } from './lint.js';
import { addLsp } from './lsp.js';
import { addMigrate } from './migrate.js';
import { EXIT } from './output.js';
import { addRules } from './rules.js';
import { examples } from './shared-options.js';
import { addUpgrade } from './upgrade.js';
import { addVerify } from './verify.js';

function createProgram(): Command {
  const program = new Command('testshift')
    .description('Moves test suites off doc-comment annotations and removed PHPUnit APIs.')
    .version(manifest.version)
    .exitOverride()
    .addHelpText(
      'after',
      examples(
        'testshift upgrade --to 11                 migrate, run the suite and compare',
        'testshift migrate tests --dry-run         see what would change',
        'testshift verify before.xml after.xml     check that no outcome changed',
        'testshift lint --staged                   in a pre-commit hook',
      ),
    );
  for (const add of [addUpgrade, addMigrate, addLint, addDeps, addVerify, addRules, addLsp]) add(program);
  return program;
}

function fail(message: string, code: number): void {
  process.stderr.write(`testshift: ${printable(message)}\n`);
  process.exitCode = code;
}

export async function main(argv: string[]): Promise<void> {
  process.stderr.on('error', () => {});
  process.stdout.once('error', (error: NodeJS.ErrnoException) => {
    process.stdout.on('error', () => {});
    // A reader that has seen enough, such as head, is no fault.
    if (error.code !== 'EPIPE') fail(`the output cannot be written: ${causeOf(error)}`, EXIT.trouble);
  });
  try {
    const program = createProgram();
    hintAtSpelling(program, argv.slice(2));
    await program.parseAsync(argv);
  } catch (error) {
    if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? EXIT.ok : EXIT.trouble;
    else if (error instanceof Error && error.name === 'AbortError')
      fail('interrupted. No file was changed.', EXIT.interrupted);
    else
      fail(
        error instanceof UsageError ? error.message : `internal error (please report this): ${causeOf(error)}`,
        EXIT.trouble,
      );
  }
}
