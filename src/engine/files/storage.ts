import { closeSync, fstatSync, openSync, readFileSync, statSync } from 'node:fs';
import { JS_EXTENSION } from '../../js/ts-morph.js';
import { cached } from '../../text/collections.js';
import { checkSize } from './decode.js';
import { walk } from './walk.js';

export const PHP_EXTENSION = /\.php$/i;

export const isSourceName = (name: string): boolean => PHP_EXTENSION.test(name) || JS_EXTENSION.test(name);

/** Where file contents come from: the disk, or git's index. */
export interface Storage {
  exists(path: string): boolean;
  /** @throws if the file cannot be read, or is too large */
  bytes(path: string): Buffer;
  /** The PHP, JavaScript and TypeScript files below a folder. */
  sourcesUnder(folder: string, onError?: (path: string, error: unknown) => void): readonly string[];
}

export class Disk implements Storage {
  private readonly walks = new Map<string, string[]>();

  exists(path: string): boolean {
    try {
      return statSync(path, { throwIfNoEntry: false }) !== undefined;
    } catch {
      return false;
    }
  }

  bytes(path: string): Buffer {
    const descriptor = openSync(path, 'r');
    try {
      checkSize(fstatSync(descriptor).size);
      return readFileSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
  }

  sourcesUnder(folder: string, onError = (_path: string, _error: unknown): void => {}): readonly string[] {
    return cached(this.walks, folder, () => walk(folder, isSourceName, onError));
  }
}
