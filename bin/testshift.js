#!/usr/bin/env node
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));

// The bundle is CommonJS because Node starts that faster, which a commit hook feels.
if (existsSync(`${root}dist/cli.cjs`)) createRequire(import.meta.url)('../dist/cli.cjs').main(process.argv);
else {
  console.error(`testshift: it is not built yet. Run "npm ci" in ${root}`);
  process.exitCode = 2;
}
