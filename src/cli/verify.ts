import type { Command } from 'commander';
import { type VerifyOptions, verify } from '../engine/verify.js';
import { comparisonSummary, formatComparison } from '../report/comparison.js';
import { toJson } from '../report/json.js';
import { exitCode, paintFor } from './output.js';
import { choice, examples } from './shared-options.js';

export function addVerify(program: Command): void {
  program
    .command('verify')
    .description('compare two JUnit logs test by test')
    .argument('<before>', 'the log of the run before the migration')
    .argument('<after>', 'the log of the run after it')
    .option(
      '--events <file>',
      "the second run's --log-events-text, for what PHPUnit 10 and later leave out of JUnit logs",
    )
    .option('--events-before <file>', "the first run's, if that was on 10 or later too")
    .addOption(choice('--format <name>', 'the output format', ['text', 'json']).default('text'))
    .addHelpText('after', examples('testshift verify before.xml after.xml'))
    .action(async (before: string, after: string, { format, ...options }: VerifyOptions & { format: string }) => {
      const comparison = await verify(before, after, options);
      process.stdout.write(
        format === 'json'
          ? toJson({ version: 1, ...comparison })
          : formatComparison(comparison, paintFor(process.stdout)),
      );
      process.stderr.write(comparisonSummary(comparison));
      process.exitCode = exitCode(false, !comparison.passed);
    });
}
