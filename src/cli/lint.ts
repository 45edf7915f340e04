import type { Command } from 'commander';
import { type LintOptions, lint, lintSource } from '../engine/lint.js';
import type { RunResult } from '../engine/results.js';
import { formatCheckstyle } from '../report/checkstyle.js';
import { formatGithub } from '../report/github.js';
import { formatGitlab } from '../report/gitlab.js';
import { formatJson } from '../report/json.js';
import { type Detail, listFindings } from '../report/listing.js';
import { formatSarif } from '../report/sarif.js';
import { lintSummary } from '../report/summary.js';
import { exitCode, paintFor } from './output.js';
import { withProgress } from './progress.js';
import {
  addDetailOptions,
  addRunOptions,
  choice,
  examples,
  jobsOption,
  namesOneFile,
  wholeNumber,
} from './shared-options.js';
import { readStdin } from './stdin.js';

const FORMATS = {
  text: (result, _, detail) => listFindings(result, detail, process.stdout.isTTY, paintFor(process.stdout)),
  json: formatJson,
  sarif: formatSarif,
  github: formatGithub,
  gitlab: formatGitlab,
  checkstyle: formatCheckstyle,
} satisfies Record<string, (result: RunResult, version: string, detail: Detail) => string>;

interface Flags extends Omit<LintOptions, 'baseline'>, Detail {
  stdinFilename?: string;
  format: keyof typeof FORMATS;
  baseline: boolean;
  updateBaseline?: boolean;
}

export function addLint(program: Command): void {
  const command = addRunOptions(program.command('lint').description('report problems, and change nothing'))
    .addOption(choice('--format <name>', 'the output format', Object.keys(FORMATS)).default('text'))
    .option('--staged', "check what is in git's index, not what is on disk")
    .option('--update-baseline', 'accept the present findings in testshift-baseline.json')
    .option('--no-baseline', 'also report what the baseline holds')
    .option('--max-warnings <count>', 'fail with more warnings than this', wholeNumber(0))
    .option('--stdin-filename <path>', 'check standard input as this file')
    .addOption(jobsOption());
  addDetailOptions(command)
    .addHelpText(
      'after',
      examples(
        'testshift lint tests --to 12',
        'testshift lint --staged',
        'testshift lint --format sarif > testshift.sarif',
      ),
    )
    .action(async (paths: string[], { format, baseline, updateBaseline, stdinFilename: path, ...flags }: Flags) => {
      const mode = updateBaseline ? 'update' : baseline ? 'use' : 'ignore';
      const conflicts = { '--staged': flags.staged, '--update-baseline': updateBaseline };
      const result =
        path === undefined
          ? await withProgress('Checking', namesOneFile(paths), (hooks) =>
              lint({ ...flags, ...hooks, paths, baseline: mode }),
            )
          : await lintSource((await readStdin(path, paths, conflicts)).text, {
              ...flags,
              path,
              baseline: baseline ? 'use' : 'ignore',
            });
      process.stdout.write(FORMATS[format](result, program.version() ?? '', flags));
      process.stderr.write(lintSummary(result, flags, paintFor(process.stderr)));
      if (!result.passed && !result.findings.some(({ severity }) => severity === 'error'))
        process.stderr.write('That is more warnings than --max-warnings allows.\n');
      process.exitCode = exitCode(result.errors.length > 0, !result.passed);
    });
}
