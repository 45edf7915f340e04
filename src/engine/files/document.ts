import { History } from '../../text/history.js';
import type { ParsedFile } from '../../text/parsed-file.js';
import type { SourceError } from '../../text/source-text.js';
import type { Decoded } from './decode.js';

/** A file in memory, with the changes made to it so far. */
export interface Document {
  path: string;
  /** Where it is on disk: elsewhere once a fix has renamed it, and nowhere if a fix created it. */
  origin: string | undefined;
  encoding: Decoded['encoding'];
  history: History;
  parsed?: ParsedFile | SourceError;
}

export const newDocument = (path: string, { text, encoding }: Decoded): Document => ({
  path,
  origin: path,
  encoding,
  history: History.of(text),
});

export const createdDocument = (path: string, text: string): Document => ({
  ...newDocument(path, { text, encoding: 'utf8' }),
  origin: undefined,
});

export const isChanged = ({ path, origin, history }: Document): boolean =>
  path !== origin || history.text !== history.original;
