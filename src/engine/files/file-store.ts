import { basename, dirname } from 'node:path';
import { JsFile } from '../../js/file.js';
import { JS_EXTENSION } from '../../js/ts-morph.js';
import { PhpFile } from '../../php/file.js';
import { Configuration } from '../../phpunit/configuration.js';
import { MANIFEST_NAME, Manifest } from '../../phpunit/manifest.js';
import type { Workspace } from '../../suite/workspace.js';
import { utf16Order } from '../../text/encoding.js';
import type { History } from '../../text/history.js';
import type { ParsedFile } from '../../text/parsed-file.js';
import { SourceError } from '../../text/source-text.js';
import { cached } from '../../util/collections.js';
import { isInside } from '../../util/paths.js';
import { type Decoded, decodeData, decodeSource } from './decode.js';
import { type Document, newDocument } from './document.js';
import { isPhpName, isSourceName, PHP_EXTENSION, type Storage } from './storage.js';
import { isShared, Surroundings } from './surroundings.js';
import { TreeCache } from './tree-cache.js';

export const isProjectFile = (path: string): boolean =>
  /\.xml(\.dist)?$/.test(path) || basename(path) === MANIFEST_NAME;

const DATA_EXTENSION = /\.(ya?ml|xml|json|neon|ini|txt|phpt|inc|twig|tpl|dist)$/;

/** The files of a run. Edits stay in here until they are written. */
export class FileStore implements Workspace {
  /** The files of the run, which belong to their project even where git ignores them. */
  named: readonly string[] = [];
  trees = new TreeCache();
  private readonly documents = new Map<string, Document>();
  /** The present path for each that a fix renamed. */
  private readonly renamed = new Map<string, string>();
  /** The paths that fixes have created, or renamed a file to. */
  private readonly added = new Set<string>();
  private readonly dataFiles = new Map<string, readonly string[]>();
  private readonly provided = new Map<string, string>();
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
    return cached(this.documents, path, () => newDocument(path, this.decode(path)));
  }

  /** The document, if it is in memory. */
  opened(path: string): Document | undefined {
    return this.documents.get(path);
  }

  add(document: Document): void {
    this.documents.set(document.path, document);
    this.existing.set(document.path, true);
    this.added.add(document.path);
  }

  update(document: Document, history: History, parsed: ParsedFile): void {
    Object.assign(document, { history, parsed });
    this.trees.use(document);
  }

  rename(from: string, to: string): void {
    // A tree knows its path.
    this.add(Object.assign(this.open(from), { path: to, parsed: undefined }));
    this.documents.delete(from);
    this.existing.set(from, false);
    this.renamed.set(from, to);
  }

  presentPath(path: string): string {
    const next = this.renamed.get(path);
    return next === undefined || this.documents.has(path) ? path : this.presentPath(next);
  }

  /** From now on, files read as they are stored. */
  forgetDocuments(): void {
    this.documents.clear();
    this.trees = new TreeCache();
  }

  /** Stands in for what is on disk. */
  provide(path: string, text: string): void {
    this.provided.set(path, text);
    this.existing.set(path, true);
  }

  /** @throws SourceError if it does not parse */
  parse(document: Document): ParsedFile {
    this.trees.use(document);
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
      if (basename(path) === MANIFEST_NAME) return new Manifest(path, text);
      return isProjectFile(path) ? new Configuration(path, text) : new PhpFile(path, text);
    } catch (error) {
      if (error instanceof RangeError) return new SourceError('it is nested deeper than the parser can follow');
      if (error instanceof SourceError) return error;
      throw error;
    }
  }

  read(path: string): string | undefined {
    return this.documents.get(path)?.history.text ?? (this.exists(path) ? this.readStored(path) : undefined);
  }

  /** Without the edits of this run, unless they have been written. */
  readStored(path: string): string | undefined {
    try {
      return this.decode(path).text;
    } catch {
      return undefined;
    }
  }

  skim(path: string): string {
    try {
      return (
        this.documents.get(path)?.history.text ?? this.provided.get(path) ?? this.storage.bytes(path).toString('latin1')
      );
    } catch {
      return '';
    }
  }

  parsed(path: string): ParsedFile | undefined {
    try {
      return this.exists(path) ? this.parse(this.open(path)) : undefined;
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
    const stored = listed.filter((path) => PHP_EXTENSION.test(path));
    const others = [...this.named, ...this.added].filter((path) => isPhpName(path) && isInside(path, root));
    return [...new Set([...stored, ...others])].filter((path) => !this.renamed.has(path) || this.exists(path));
  }

  dataFilesUnder(root: string): readonly string[] {
    const isData = (name: string): boolean => DATA_EXTENSION.test(name);
    return cached(this.dataFiles, root, () => (isShared(root) ? [] : this.storage.filesUnder(root, isData)));
  }

  phpFilesIn(folder: string): readonly string[] {
    const listed = isShared(folder) ? this.named : this.storage.filesIn(folder);
    return listed.filter((path) => PHP_EXTENSION.test(path));
  }

  private decode(path: string): Decoded {
    const text = this.provided.get(path);
    if (text !== undefined) return { text, encoding: 'utf8' };
    const bytes = this.storage.bytes(path);
    // What a fix may change has to be written back byte for byte.
    const isData = isProjectFile(path) ? utf16Order(bytes) : /\.(json5?|ya?ml|toml|lock)$|[\\/]\.\w+$/.test(path);
    return isData ? { text: decodeData(bytes), encoding: 'utf8' } : decodeSource(bytes);
  }
}
