#!/usr/bin/env node
import { createRequire } from 'node:module';

// The bundle is CommonJS because Node starts that faster, which a commit hook feels.
createRequire(import.meta.url)('../dist/cli.cjs').main(process.argv);
