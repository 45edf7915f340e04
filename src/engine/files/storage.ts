import { closeSync, fstatSync, openSync, readdirSync, readFileSync, readSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { JS_EXTENSION } from '../../js/ts-morph.js';
import { cached } from '../../util/collections.js';
import { checkSize } from './decode.js';
import { walk } from './walk.js';

export const PHP_EXTENSION = /\.php$/i;

export const isSourceName = (name: string): boolean => PHP_EXTENSION.test(name) || JS_EXTENSION.test(name);

/** For a file of a run, which phpunit.xml may have brought in under any extension. */
export const isPhpName = (name: string): boolean => !JS_EXTENSION.test(name) && !/\.(xml|xml\.dist|json)$/.test(name);

/** Where file contents come from: the disk, or git's index. */
export interface Storage {
  exists(path: string): boolean;
  /**
   * The buffer is only good until the next call.
   * @throws if the file cannot be read, or is too large
   */
  bytes(path: string): Buffer;
  /** The files directly in a folder. */
  filesIn(folder: string): string[];
  /** The files below a folder that `isWanted` picks by name. */
  filesUnder(folder: string, isWanted: (name: string) => boolean): readonly string[];
  /** The PHP, JavaScript and TypeScript files below a folder. */
  sourcesUnder(folder: string, onError?: (path: string, error: unknown) => void): readonly string[];
}

export class Disk implements Storage {
  private readonly walks = new Map<string, string[]>();
  /** Holds nearly any source file, which spares a buffer and a `stat` for each. */
  private readonly scratch = Buffer.allocUnsafe(256 * 1024);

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
      const { scratch } = this;
      for (let length = 0; length < scratch.length; ) {
        const count = readSync(descriptor, scratch, length, scratch.length - length, length);
        if (count === 0) return scratch.subarray(0, length);
        length += count;
      }
      checkSize(fstatSync(descriptor).size);
      return readFileSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
  }

  filesIn(folder: string): string[] {
    try {
      return readdirSync(folder, { withFileTypes: true }).flatMap((entry) =>
        entry.isFile() ? join(folder, entry.name) : [],
      );
    } catch {
      return [];
    }
  }

  filesUnder(folder: string, isWanted: (name: string) => boolean): readonly string[] {
    return walk(folder, isWanted, () => {});
  }

  sourcesUnder(folder: string, onError = (_path: string, _error: unknown): void => {}): readonly string[] {
    return cached(this.walks, folder, () => walk(folder, isSourceName, onError));
  }
}
