import { History, type Round } from '../../text/history.js';
import type { ParsedFile } from '../../text/parsed-file.js';
import type { SourceError } from '../../text/source-text.js';
import { lazily } from '../../util/load.js';
import type { Decoded } from './decode.js';

/** A file in memory, with the edits made to it so far. */
export interface Document {
  path: string;
  encoding: Decoded['encoding'];
  history: History;
  parsed?: ParsedFile | SourceError;
}

/** A document put aside: its first text compressed, and its edits as JSON. */
interface Shelved {
  encoding: Decoded['encoding'];
  original: Uint8Array;
  rounds: string;
}

const MAX_OPEN_CHARACTERS = 10_000_000;
// A tree that is kept longer gets moved by V8, which costs more than parsing the few that are needed again.
const MAX_IDLE_BATCHES = 4;

const zlib = lazily<typeof import('node:zlib')>('node:zlib');

// Copied, because the result is a view of a far larger buffer.
const compress = (bytes: Buffer): Uint8Array => new Uint8Array(zlib().deflateRawSync(bytes, { level: 1 }));

/** The documents of a run. Only the recently used ones are kept open. */
export class Documents {
  private readonly open = new Map<string, Document>();
  private readonly shelf = new Map<string, Shelved>();
  /** The documents that have a tree, each with the batch that last asked for it. */
  private readonly parsed = new Map<Document, number>();
  private batch = 0;
  private openCharacters = 0;

  has(path: string): boolean {
    return this.open.has(path) || this.shelf.has(path);
  }

  get(path: string): Document | undefined {
    const shelved = this.shelf.get(path);
    if (!shelved || this.open.has(path)) return this.open.get(path);
    const { encoding, original, rounds } = shelved;
    return this.add(path, { encoding, text: zlib().inflateRawSync(original).toString(encoding) }, JSON.parse(rounds));
  }

  add(path: string, { text, encoding }: Decoded, rounds?: Round[]): Document {
    return this.put({ path, encoding, history: History.of(text, rounds) });
  }

  put(document: Document): Document {
    this.open.set(document.path, document);
    this.openCharacters += document.history.original.length;
    return document;
  }

  encodingOf(path: string): Decoded['encoding'] {
    return (this.open.get(path) ?? this.shelf.get(path))?.encoding ?? 'utf8';
  }

  keepTree(document: Document): void {
    this.parsed.set(document, this.batch);
  }

  /** Ends a batch. Its own trees go at once, while that is cheap. Those of relatives may be needed again. */
  dropTrees(finished: ReadonlySet<string>): void {
    for (const [document, lastUse] of this.parsed) {
      if (this.batch - lastUse < MAX_IDLE_BATCHES && !finished.has(document.path)) continue;
      document.parsed = undefined;
      this.parsed.delete(document);
    }
    this.batch++;
  }

  /** Shelves the oldest documents, if too many are open. One that is still held then no longer counts. */
  makeRoom(): void {
    for (const [path, { encoding, history }] of this.open) {
      if (this.openCharacters <= MAX_OPEN_CHARACTERS) return;
      const original = this.shelf.get(path)?.original ?? compress(Buffer.from(history.original, encoding));
      this.shelf.set(path, { encoding, original, rounds: JSON.stringify(history.rounds) });
      this.open.delete(path);
      this.openCharacters -= history.original.length;
    }
  }
}
