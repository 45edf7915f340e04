import type { Command } from 'commander';
import { deps } from '../engine/deps.js';
import { type MigrateOptions, migrate, migrateSource } from '../engine/migrate.js';
import type { Change } from '../engine/results.js';
import { formatJsonReport } from '../report/json.js';
import { type Detail, listLeftOvers } from '../report/listing.js';
import { formatMarkdown } from '../report/markdown.js';
import { migrateSummary } from '../report/summary.js';
import { paintPatch, plain } from '../report/terminal.js';
import { formatErrors } from '../report/text.js';
import { exitCode, paintFor } from './output.js';
import { withProgress } from './progress.js';
import { planReports, writeReports } from './reports.js';
import { addDetailOptions, addRunOptions, collect, examples, jobsOption, namesOneFile } from './shared-options.js';
import { readStdin } from './stdin.js';
import { hasUncommittedChanges } from './uncommitted.js';

interface Flags extends MigrateOptions, Detail {
  check?: boolean;
  report?: string[];
  stdinFilename?: string;
}

export function addMigrate(program: Command): void {
  const command = addRunOptions(program.command('migrate').description('rewrite tests for the target version'))
    .option('--dry-run', 'write nothing, and print a patch')
    .option('--check', 'a dry run that exits 1 if anything would change')
    .option('--complete', 'also add a support file, rename files, and edit phpunit.xml and composer.json')
    .option('--no-complete', 'do not, although testshift.json says so')
    .option('--unsafe', 'also apply fixes that may change what a test does')
    .option('--prettier', "format the changed files with the project's Prettier settings")
    .option('--evidence <log>', 'learn from a run: its JUnit log or its --log-events-text (may be repeated)', collect)
    .option('--report <file>', 'write a report: .html, .md or .json (may be repeated)', collect)
    .option('--stdin-filename <path>', 'migrate standard input as this file, and print the new text')
    .addOption(jobsOption());
  addDetailOptions(command)
    .addHelpText(
      'after',
      examples(
        'testshift migrate tests --dry-run',
        'testshift migrate --complete --to 13 --report report.html',
        'testshift migrate tests --only exception-annotation --evidence failing.xml',
      ),
    )
    .action((paths: string[], { check, ...flags }: Flags) => {
      const options = { ...flags, dryRun: flags.dryRun || check };
      return flags.stdinFilename === undefined
        ? migrateFiles(paths, options, check)
        : migrateStdin(flags.stdinFilename, paths, options, check);
    });
}

export function printPatch(changes: readonly Pick<Change, 'diff' | 'encoding'>[]): void {
  const paint = paintFor(process.stdout);
  // Anywhere but on a terminal, the patch keeps the file's own bytes.
  for (const { diff, encoding } of changes)
    process.stdout.write(paint === plain ? Buffer.from(diff, encoding) : paintPatch(diff, paint));
}

async function migrateFiles(paths: string[], flags: Flags, check = false): Promise<void> {
  const reports = planReports(flags.report);
  const options = { ...flags, paths };
  const wasDirty = !options.dryRun && hasUncommittedChanges();
  const result = await withProgress('Migrating', namesOneFile(paths), (hooks) => migrate({ ...options, ...hooks }));
  if (options.dryRun) printPatch(result.changes);

  const unwritten = await writeReports(reports, {
    html: async () => (await import('../report/html/page.js')).formatHtml(result, await deps(options)),
    md: () => formatMarkdown(result),
    json: () => formatJsonReport(result),
  });
  result.errors.push(...unwritten);
  if (wasDirty && result.changes.length > 0)
    result.notes.push('The tree had uncommitted changes, so "git diff" shows those together with the migration.');
  process.stderr.write(migrateSummary(result, flags, paintFor(process.stderr)));
  process.exitCode = exitCode(result.errors.length > 0, check && result.changes.length > 0);
}

async function migrateStdin(path: string, paths: string[], flags: Flags, check = false): Promise<void> {
  const conflicts = { '--complete': flags.complete, '--report': flags.report, '--evidence': flags.evidence };
  const { text, encoding } = await readStdin(path, paths, conflicts);
  const { output, diff, changed, findings, errors } = await migrateSource(text, { ...flags, path });
  if (flags.dryRun) printPatch([{ diff, encoding }]);
  else process.stdout.write(Buffer.from(output, encoding));

  const paint = paintFor(process.stderr);
  const lines = output.split(/\r?\n/);
  const left = listLeftOvers({ findings, sourceLine: ({ line }) => lines[line - 1] ?? '' }, flags, paint);
  process.stderr.write([left, ...formatErrors(errors, paint)].map((part) => part && `${part}\n`).join(''));
  process.exitCode = exitCode(errors.length > 0, check && changed);
}
