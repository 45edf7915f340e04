import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

/** Loads a package at its first use: most runs need none of the heavy ones, and a commit hook feels every one. */
export function lazily<T>(name: string): () => T {
  let loaded: T | undefined;
  return () => {
    loaded ??= requireUncompiled(name) as T;
    return loaded;
  };
}

/** jscodeshift sends all that is loaded through Babel, which takes seconds and fails on ts-morph. */
function requireUncompiled(name: string): unknown {
  const require = createRequire(import.meta.url);
  const { '.js': js, '.cjs': cjs } = require.extensions;
  // Node has no loader of its own for this extension, so one there is a compiler's.
  if (!cjs) return require(name);
  const asItIs = (module: { _compile(code: string, path: string): unknown }, path: string): unknown =>
    module._compile(readFileSync(path, 'utf8'), path);
  Object.assign(require.extensions, { '.js': asItIs, '.cjs': asItIs });
  try {
    return require(name);
  } finally {
    Object.assign(require.extensions, { '.js': js, '.cjs': cjs });
  }
}
