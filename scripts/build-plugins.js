import { appendFileSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

/** `import text from 'file?raw'`, as Vite has it. */
export const rawImports = {
  name: 'raw-imports',
  setup(build) {
    build.onResolve({ filter: /\?raw$/ }, ({ path, importer }) => ({
      path: createRequire(importer).resolve(path.replace(/\?raw$/, '')),
      suffix: '?raw',
    }));
    build.onLoad({ filter: /./ }, ({ path, suffix }) =>
      suffix === '?raw' ? { contents: readFileSync(path), loader: 'text' } : undefined,
    );
  },
};

/** Turns `lazily('name')` into a `require` that the bundler can follow. It is still run at its first use. */
export const bundleLazyPackages = (leftOut) => ({
  name: 'bundle-lazy-packages',
  setup(build) {
    const loader = (name) =>
      leftOut.includes(name)
        ? `() => { throw new Error('the single file does only PHP work: install the testshift package'); }`
        : `() => require('${name}')`;
    build.onLoad({ filter: /\.ts$/ }, ({ path }) => ({
      contents: readFileSync(path, 'utf8').replace(
        /= lazily<.*>\(\s*'(.*)',?\s*\);/g,
        (_, name) => `= ${loader(name)};`,
      ),
      loader: 'ts',
    }));
  },
});

/** Ends each bundle with the licences of the packages in it. */
export const appendLicences = {
  name: 'append-licences',
  setup(build) {
    build.onEnd(({ metafile }) => {
      for (const [output, { inputs }] of Object.entries(metafile?.outputs ?? {})) {
        const folders = new Set(
          Object.keys(inputs).flatMap((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []),
        );
        for (const folder of [...folders].sort()) {
          const { name, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
          const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
          const text = file ? readFileSync(join(folder, file), 'utf8') : `Licence: ${license}`;
          appendFileSync(output, `\n/* ${name}\n\n${text.trim().replaceAll('*/', '* /')}\n*/\n`);
        }
      }
    });
  },
};
