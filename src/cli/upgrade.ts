import type { Command } from 'commander';
import { deps } from '../engine/deps.js';
import type { Detail } from '../report/listing.js';
import { formatMarkdown } from '../report/markdown.js';
import { formatErrors } from '../report/text.js';
import type { UpgradeOptions } from '../upgrade/options.js';
import type { UpgradeResult } from '../upgrade/result.js';
import { printPatch } from './migrate.js';
import { EXIT, paintFor } from './output.js';
import { planReports, writeReports } from './reports.js';
import { addRunOptions, collect, examples, wholeNumber } from './shared-options.js';

interface Flags extends Omit<UpgradeOptions, 'onProgress'>, Detail {
  report?: string[];
}

const EXIT_CODES: Record<UpgradeResult['verdict'], number> = {
  kept: EXIT.ok,
  planned: EXIT.ok,
  changed: EXIT.found,
  failed: EXIT.trouble,
  interrupted: EXIT.interrupted,
};

const ABOUT = `
This is the only command that runs the project's code: its tests, and Composer with
its scripts and plugins. Commands are started without a shell. Nothing is committed.

Exit codes: 0 every outcome is kept, 1 some differ, 2 it could not be done.`;

export function addUpgrade(program: Command): void {
  const command = program
    .command('upgrade')
    .description("migrate, update PHPUnit and compare the outcomes (runs the project's code)")
    .usage("--to <version> [options] [paths...] [-- PHPUnit's arguments]");
  addRunOptions(command)
    .option('--dry-run', 'print the commands and the patch, and run nothing')
    .option('--allow-dirty', 'start without a git repository, or with uncommitted changes')
    .option('--old-phpunit <command>', "how to run the present PHPUnit (default: the project's own)")
    .option('--new-phpunit <command>', 'how to run the new one; Composer is then not run')
    .option('--composer <command>', 'how to run Composer (default: composer)')
    .option('--timeout <seconds>', 'the longest that one run of PHPUnit may take', wholeNumber(1))
    .option('--unsafe', 'also apply fixes that may change what a test does')
    .option('--prettier', "format the changed files with the project's Prettier settings")
    .option('--report <file>', 'write a report: .html, .md or .json (may be repeated)', collect)
    .option('--verbose', 'list every changed test and every finding')
    .addHelpText('after', ABOUT)
    .addHelpText(
      'after',
      examples(
        'testshift upgrade --to 11 --report report.html',
        'testshift upgrade --to 13 --timeout 600 -- --testsuite unit',
        'testshift upgrade --to 11 --old-phpunit "php7.4 phpunit-7.phar" --new-phpunit "php phpunit-11.phar"',
      ),
    )
    .action(run);
  const to = command.options.find(({ long }) => long === '--to');
  if (to) to.description = 'the PHPUnit version to upgrade to, 6 to 13';
}

async function run(operands: string[], { report, verbose, ...flags }: Flags): Promise<void> {
  const reports = planReports(report);
  // Commander hands over what follows `--` together with the paths.
  const separator = process.argv.indexOf('--');
  const phpunitArguments = separator < 0 ? [] : process.argv.slice(separator + 1);
  const paths = operands.slice(0, operands.length - phpunitArguments.length);
  const [{ upgrade }, { withSteps }, terminal, documents] = await Promise.all([
    import('../upgrade/upgrade.js'),
    import('./upgrade-progress.js'),
    import('../report/upgrade/terminal.js'),
    import('../report/upgrade/documents.js'),
  ]);
  const result = await withSteps(!flags.dryRun, (hooks) =>
    upgrade({ ...flags, paths, phpunitArguments, reportPaths: report, ...hooks }),
  );

  const migration = documents.migrationOf(result);
  if (flags.dryRun) printPatch(migration.changes);
  const unwritten = await writeReports(reports, {
    html: async () =>
      (await import('../report/html/page.js')).formatHtml(
        migration,
        await deps({ ...flags, paths }),
        documents.htmlOpening(result),
      ),
    md: () => formatMarkdown(migration, documents.markdownOpening(result)),
    json: () => documents.formatUpgradeJson(result),
  });
  const paint = paintFor(process.stderr);
  const listsAll = verbose || !process.stdout.isTTY;
  process.stdout.write(terminal.formatChangedTests(result, listsAll, paintFor(process.stdout)));
  process.stderr.write(
    formatErrors(unwritten, paint)
      .map((line) => `${line}\n`)
      .join(''),
  );
  process.stderr.write(terminal.upgradeSummary(result, { verbose }, listsAll, paint));
  process.exitCode = Math.max(EXIT_CODES[result.verdict], unwritten.length > 0 ? EXIT.trouble : EXIT.ok);
}
