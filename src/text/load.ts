import { createRequire } from 'node:module';

/** Loads a package at its first use: most runs need none of the heavy ones, and a commit hook feels every one. */
export function lazily<T>(name: string): () => T {
  let loaded: T | undefined;
  return () => {
    loaded ??= createRequire(import.meta.url)(name) as T;
    return loaded;
  };
}
