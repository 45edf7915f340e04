import type { Command } from 'commander';
import { type DependencyGraph, deps } from '../engine/deps.js';
import type { RunOptions } from '../engine/settings/options.js';
import { formatDot } from '../report/dot.js';
import { formatGraphText } from '../report/graph-text.js';
import { toJson } from '../report/json.js';
import { formatMermaid } from '../report/mermaid.js';
import { formatErrors } from '../report/text.js';
import { exitCode, paintFor } from './output.js';
import { choice, examples } from './shared-options.js';

const FORMATS = {
  text: (graph) => formatGraphText(graph, paintFor(process.stdout)),
  json: (graph) => toJson({ version: 1, ...graph }),
  mermaid: formatMermaid,
  dot: formatDot,
} satisfies Record<string, (graph: DependencyGraph) => string>;

export function addDeps(program: Command): void {
  program
    .command('deps')
    .description('show which tests depend on which')
    .argument('[paths...]', 'files and folders (default: .)')
    .addOption(choice('--format <name>', 'the output format', Object.keys(FORMATS)).default('text'))
    .option('--to <version>', 'the PHPUnit version to read the suite as')
    .addHelpText('after', examples('testshift deps tests', 'testshift deps --format dot | dot -Tsvg > deps.svg'))
    .action(async (paths: string[], { format, ...flags }: RunOptions & { format: keyof typeof FORMATS }) => {
      const graph = await deps({ ...flags, paths });
      process.stdout.write(FORMATS[format](graph));
      for (const line of formatErrors(graph.errors, paintFor(process.stderr))) process.stderr.write(`${line}\n`);
      process.exitCode = exitCode(graph.errors.length > 0, false);
    });
}
