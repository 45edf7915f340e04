import type { Command } from 'commander';
import type { RunOptions } from '../engine/settings/options.js';
import { addSettingsOptions, examples } from './shared-options.js';

export function addLsp(program: Command): void {
  addSettingsOptions(program.command('lsp').description('serve an editor over standard input and output'))
    .option('--stdio', 'accepted for editors that pass it: there is no other transport')
    .option('--clientProcessId <id>', 'accepted for editors that pass it')
    .addHelpText('after', examples('testshift lsp', 'testshift lsp --to 12'))
    .action(async (options: RunOptions) => (await import('../lsp/server.js')).serve(options));
}
