import { dirname } from 'node:path';
import { JsFile } from '../../js/file.js';
import { JS_EXTENSION } from '../../js/ts-morph.js';
import { PhpFile } from '../../php/file.js';
import { Configuration } from '../../phpunit/configuration.js';
import type { Workspace } from '../../suite/workspace.js';
import type { ParsedFile } from '../../text/parsed-file.js';
import { SourceError } from '../../text/source-text.js';
import { cached } from '../../util/collections.js';
import { isInside } from '../../util/paths.js';
import { type Decoded, decodeData, decodeSource } from './decode.js';
import { type Document, Documents } from './documents.js';
import { isSourceName, PHP_EXTENSION, type Storage } from './storage.js';
import { isShared, Surroundings } from './surroundings.js';

/** The files of a run. Edits stay in here until they are written. */
export class FileStore implements Workspace {
  /** The files of the run, which belong to their project even where git ignores them. */
  named: readonly string[] = [];
  private documents = new Documents();
  private readonly surroundings: Surroundings;
  private readonly existing = new Map<string, boolean>();

  constructor(
    readonly storage: Storage,
    anchors: string[],
  ) {
    this.surroundings = new Surroundings((path) => this.exists(path), anchors);
  }

  /** @throws if the file cannot be read */
  open(path: string): Document {
    return this.documents.get(path) ?? this.documents.add(path, this.decode(path));
  }

  /** Opens a document for a step that goes through all files, one at a time. */
  visit(path: string): Document {
    this.documents.makeRoom();
    return this.open(path);
  }

  /** Hands over these documents with their edits, and forgets all others. From now on files read as they are stored. */
  take(paths: Iterable<string>): Document[] {
    const taken = [...paths].map((path) => ({ ...this.open(path), parsed: undefined }));
    this.documents = new Documents();
    return taken;
  }

  /** Goes on with the documents that were taken, and forgets all others. */
  restore(documents: Documents): void {
    this.documents = documents;
  }

  /** Frees memory. No document or tree from before may be used afterwards. */
  trim(finished: ReadonlySet<string>): void {
    this.documents.dropTrees(finished);
    this.documents.makeRoom();
  }

  encodingOf(path: string): Decoded['encoding'] {
    return this.documents.encodingOf(path);
  }

  /** Stands in for what is on disk. */
  provide(path: string, text: string): void {
    this.documents.add(path, { text, encoding: 'utf8' });
  }

  /** @throws SourceError if it does not parse */
  parse(document: Document): ParsedFile {
    this.documents.keepTree(document);
    document.parsed ??= this.parseText(document.path, document.history.text);
    if (document.parsed instanceof SourceError) throw document.parsed;
    return document.parsed;
  }

  parseText(path: string, text: string): ParsedFile | SourceError {
    try {
      // PHPUnit takes a whole doc block of such a file for one line, so no reading of it is both faithful and meant.
      if (isSourceName(path) && !text.trimEnd().includes('\n') && text.trimEnd().includes('\r'))
        return new SourceError('its lines end in a carriage return alone: save it with LF or CRLF');
      if (JS_EXTENSION.test(path)) return new JsFile(path, text, (other) => this.read(other));
      return /\.xml(\.dist)?$/.test(path) ? new Configuration(path, text) : new PhpFile(path, text);
    } catch (error) {
      if (error instanceof RangeError) return new SourceError('it is nested deeper than the parser can follow');
      if (error instanceof SourceError) return error;
      throw error;
    }
  }

  read(path: string): string | undefined {
    try {
      return this.documents.get(path)?.history.text ?? (this.exists(path) ? this.decode(path).text : undefined);
    } catch {
      return undefined;
    }
  }

  skim(path: string): string {
    try {
      return this.documents.get(path)?.history.text ?? this.storage.bytes(path).toString('latin1');
    } catch {
      return '';
    }
  }

  parsed(path: string): ParsedFile | undefined {
    try {
      return this.documents.has(path) || this.exists(path) ? this.parse(this.open(path)) : undefined;
    } catch {
      // A relative that is broken is out of reach. If it is part of the run, its own turn reports it.
      return undefined;
    }
  }

  exists(path: string): boolean {
    return cached(this.existing, path, () => this.storage.exists(path));
  }

  rootOf(path: string): string {
    return this.surroundings.rootOf(dirname(path));
  }

  filesAbove(folder: string, ...names: string[]): readonly string[] {
    return this.surroundings.filesAbove(folder, names);
  }

  phpFilesUnder(root: string): readonly string[] {
    const listed = isShared(root) ? [] : this.storage.sourcesUnder(root);
    for (const path of listed) this.existing.set(path, true);
    const all = new Set([...listed, ...this.named.filter((path) => isInside(path, root))]);
    return [...all].filter((path) => PHP_EXTENSION.test(path));
  }

  phpFilesIn(folder: string): readonly string[] {
    const listed = isShared(folder) ? this.named : this.storage.filesIn(folder);
    return listed.filter((path) => PHP_EXTENSION.test(path));
  }

  private decode(path: string): Decoded {
    const bytes = this.storage.bytes(path);
    return isSourceName(path) ? decodeSource(bytes) : { text: decodeData(bytes), encoding: 'utf8' };
  }
}
