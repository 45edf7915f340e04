import { dirname, relative, sep } from 'node:path';

/** A folder and those above it, up to `top` or the root. */
export function foldersUpFrom(folder: string, top?: string): string[] {
  const folders = [folder];
  for (let at = folder; at !== top && dirname(at) !== at; at = dirname(at)) folders.push(dirname(at));
  return folders;
}

export const isInside = (path: string, folder: string): boolean =>
  path === folder || path.startsWith(folder.endsWith(sep) ? folder : folder + sep);

/** A relative path with forward slashes on every system. */
export const portablePath = (from: string, path: string): string => relative(from, path).replaceAll(sep, '/');

export const isInPackage = (path: string): boolean => /[\\/](vendor|node_modules)[\\/]/.test(path);
