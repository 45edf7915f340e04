import { chmodSync } from 'node:fs';
import { build } from 'esbuild';
import { appendLicences, bundleLazyPackages, rawImports } from './build-plugins.js';

const common = {
  bundle: true,
  platform: 'node',
  target: 'node20.19',
  packages: 'external',
  logLevel: 'warning',
  loader: { '.php': 'text' },
  metafile: true,
  plugins: [rawImports, appendLicences],
};
const commonJs = {
  ...common,
  format: 'cjs',
  outExtension: { '.js': '.cjs' },
  define: { 'import.meta.url': '__filename' },
};

// Only JavaScript tests and --prettier need these, and they are ten times the size of all else.
const NOT_IN_SINGLE_FILE = ['ts-morph', 'prettier', '@prettier/plugin-php'];

await Promise.all([
  build({ ...common, format: 'esm', entryPoints: ['src/index.ts'], outdir: 'dist' }),
  build({
    ...commonJs,
    entryPoints: { cli: 'src/cli/main.ts', worker: 'src/cli/worker.ts', index: 'src/index.ts' },
    outdir: 'dist',
  }),
  build({ ...commonJs, entryPoints: ['transforms/*.ts'], outdir: 'dist/transforms' }),
  build({
    ...commonJs,
    entryPoints: { testshift: 'src/cli/single-file.ts' },
    outdir: 'dist',
    packages: 'bundle',
    external: NOT_IN_SINGLE_FILE,
    minify: true,
    banner: { js: '#!/usr/bin/env node' },
    define: { ...commonJs.define, IS_SINGLE_FILE: 'true' },
    plugins: [...common.plugins, bundleLazyPackages(NOT_IN_SINGLE_FILE)],
  }),
]);
chmodSync('dist/testshift.cjs', 0o755);
