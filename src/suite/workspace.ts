import type { ParsedFile } from '../text/parsed-file.js';

/** The files around the ones being checked. All paths are absolute. */
export interface Workspace {
  exists(path: string): boolean;
  /** Nothing, if the file is missing or cannot be read. */
  read(path: string): string | undefined;
  /** A text that is only good for finding ASCII words in. Empty, if the file cannot be read. */
  skim(path: string): string;
  /** Nothing, if it cannot be read or parsed. */
  parsed(path: string): ParsedFile | undefined;
  /** The folder that bounds the search for a file's relatives. */
  rootOf(path: string): string;
  /** The files of these names in a folder and those above it, up to its root. Nearest first. */
  filesAbove(folder: string, ...names: string[]): readonly string[];
  phpFilesUnder(root: string): readonly string[];
  /** Settings, fixtures and other files that are no code, but may name a class. */
  dataFilesUnder(root: string): readonly string[];
  /** Without those of its subfolders. */
  phpFilesIn(folder: string): readonly string[];
}
