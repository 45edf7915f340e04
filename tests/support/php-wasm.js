// A `php` command for PHPUnit 12 and 13, which need a newer PHP than most machines have.
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';

const repository = fileURLToPath(new URL('../..', import.meta.url));
const require = createRequire(`${repository}.cache/php-wasm/`);
const { createNodeFsMountHandler, loadNodeRuntime } = require('@php-wasm/node');
const { PHP } = require('@php-wasm/universal');

const php = new PHP(await loadNodeRuntime('8.4', { emscriptenOptions: { processId: process.pid } }));
for (const folder of [`${repository}.cache/phpunit`, process.cwd()]) {
  php.mkdir(folder);
  await php.mount(folder, createNodeFsMountHandler(folder));
}
php.chdir(process.cwd());
const run = await php.cli(['php', ...process.argv.slice(2)]);
const output = (await run.stdoutText) + (await run.stderrText);
const status = await run.exitCode;
process.stdout.write(output, () => process.exit(status));
