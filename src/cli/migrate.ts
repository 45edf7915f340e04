import { existsSync } from 'node:fs';
import { dirname, extname } from 'node:path';
import type { Command } from 'commander';
import { deps } from '../engine/deps.js';
import { causeOf, UsageError } from '../engine/errors.js';
import { writeAtomically } from '../engine/files/write.js';
import { type MigrateOptions, migrate } from '../engine/migrate.js';
import type { MigrateResult } from '../engine/results.js';
import { formatHtml } from '../report/html/page.js';
import { formatJsonReport } from '../report/json.js';
import { formatMarkdown } from '../report/markdown.js';
import { migrateSummary } from '../report/summary.js';
import { paintPatch, plain } from '../report/terminal.js';
import { exitCode, paintFor } from './output.js';
import { withProgress } from './progress.js';
import { addRunOptions, examples, jobsOption, namesOneFile } from './shared-options.js';

interface Flags extends MigrateOptions {
  check?: boolean;
  report?: string[];
}

const REPORTS = new Map<string, (result: MigrateResult, options: MigrateOptions) => string | Promise<string>>([
  ['.html', async (result, options) => formatHtml(result, await deps(options))],
  ['.md', formatMarkdown],
  ['.json', formatJsonReport],
]);

const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

export function addMigrate(program: Command): void {
  addRunOptions(program.command('migrate').description('rewrite tests for the target version'))
    .option('--dry-run', 'write nothing, and print a patch')
    .option('--check', 'a dry run that exits 1 if anything would change')
    .option('--complete', 'also add a support file, rename files, and edit phpunit.xml and composer.json')
    .option('--unsafe', 'also apply fixes that may change what a test does')
    .option('--prettier', "format the changed files with the project's Prettier settings")
    .option('--evidence <junit>', 'learn from the log of a failing run (may be repeated)', collect)
    .option('--report <file>', 'write a report: .html, .md or .json (may be repeated)', collect)
    .addOption(jobsOption())
    .addHelpText(
      'after',
      examples(
        'testshift migrate tests --dry-run',
        'testshift migrate tests --from 7 --to 11 --report report.html',
        'testshift migrate tests --only exception-annotation --evidence failing.xml',
      ),
    )
    .action(run);
}

function reporterFor(path: string): NonNullable<ReturnType<typeof REPORTS.get>> {
  const reporter = REPORTS.get(extname(path).toLowerCase());
  if (!reporter) throw new UsageError(`--report ${path}: the name must end in .html, .md or .json.`);
  if (!existsSync(dirname(path))) throw new UsageError(`--report ${path}: the folder ${dirname(path)} does not exist.`);
  return reporter;
}

async function run(paths: string[], { check, report = [], ...flags }: Flags): Promise<void> {
  const reports = report.map((path) => ({ path, format: reporterFor(path) }));
  const options = { ...flags, paths, dryRun: flags.dryRun || check };
  const result = await withProgress('Migrating', namesOneFile(paths), (hooks) => migrate({ ...options, ...hooks }));

  const paint = paintFor(process.stdout);
  for (const { diff, encoding } of options.dryRun ? result.changes : []) {
    // Anywhere but on a terminal, the patch keeps the file's own bytes.
    process.stdout.write(paint === plain ? Buffer.from(diff, encoding) : paintPatch(diff, paint));
  }
  const unwritten = [];
  for (const { path, format } of reports) {
    try {
      writeAtomically(path, await format(result, options));
    } catch (error) {
      unwritten.push({ file: path, message: `cannot be written: ${causeOf(error)}` });
    }
  }
  result.errors.push(...unwritten);
  process.stderr.write(migrateSummary(result, paintFor(process.stderr)));
  process.exitCode = exitCode(result.errors.length > 0, check === true && result.changes.length > 0);
}
