import { dirname, relative, resolve, sep } from 'node:path';

/** A folder and those above it, up to `top` or the root. */
export function foldersUpFrom(folder: string, top?: string): string[] {
  const folders = [folder];
  for (let at = folder, above = dirname(at); at !== top && above !== at; at = above, above = dirname(at))
    folders.push(above);
  return folders;
}

/** `join` for a plain name in a folder that is normalised already, at a tenth of its cost. */
export const pathIn = (folder: string, name: string): string =>
  folder.endsWith(sep) ? folder + name : folder + sep + name;

/** `resolve` from a folder that is normalised already. Most paths need none of its work, and a run has thousands. */
export function absolutePath(folder: string, path: string): string {
  if (sep !== '/' || /(^|\/)\.|\/\/|\/$|^$/.test(path)) return resolve(folder, path);
  return path.startsWith('/') ? path : pathIn(folder, path);
}

export const isInside = (path: string, folder: string): boolean =>
  path === folder || path.startsWith(pathIn(folder, ''));

/** A relative path with forward slashes on every system. */
export const portablePath = (from: string, path: string): string =>
  (isInside(path, from) ? path.slice(pathIn(from, '').length) : relative(from, path)).replaceAll(sep, '/');

export const isInPackage = (path: string): boolean => /[\\/](vendor|node_modules)[\\/]/.test(path);
