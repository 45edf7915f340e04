import { build } from 'esbuild';

const common = {
  bundle: true,
  platform: 'node',
  target: 'node20.19',
  packages: 'external',
  logLevel: 'warning',
  loader: { '.php': 'text' },
};
const commonJs = {
  ...common,
  format: 'cjs',
  outExtension: { '.js': '.cjs' },
  define: { 'import.meta.url': '__filename' },
};

await Promise.all([
  build({ ...common, format: 'esm', entryPoints: ['src/index.ts'], outdir: 'dist' }),
  build({
    ...commonJs,
    entryPoints: { cli: 'src/cli/main.ts', worker: 'src/cli/worker.ts', index: 'src/index.ts' },
    outdir: 'dist',
  }),
  build({ ...commonJs, entryPoints: ['transforms/*.ts'], outdir: 'dist/transforms' }),
]);
