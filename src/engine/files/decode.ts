import { isUtf8 } from 'node:buffer';
import { utf16Order } from '../../text/encoding.js';
import { SourceError } from '../../text/source-text.js';

const MAX_FILE_BYTES = 10 * 1024 * 1024;

export interface Decoded {
  text: string;
  encoding: 'utf8' | 'latin1';
}

/** The bytes of a file are no text that could be checked. */
export class DecodingError extends SourceError {}

export function checkSize(bytes: number): void {
  if (bytes > MAX_FILE_BYTES)
    throw new DecodingError(`it is larger than the limit of ${MAX_FILE_BYTES / 1024 / 1024} MB`);
}

/** What is not UTF-8 is read a byte to a character, as PHP reads it, so that it is written back unharmed. */
export function decodeSource(bytes: Buffer): Decoded {
  if (utf16Order(bytes)) throw new DecodingError('it is UTF-16, which neither PHP nor Node runs: save it as UTF-8');
  const encoding = isUtf8(bytes) ? 'utf8' : 'latin1';
  return { text: bytes.toString(encoding), encoding };
}

/** For files that are only read, such as settings. */
export function decodeData(bytes: Buffer): string {
  return new TextDecoder(utf16Order(bytes) ?? (isUtf8(bytes) ? 'utf-8' : 'latin1')).decode(bytes);
}

export const canEncode = (text: string, encoding: Decoded['encoding']): boolean =>
  encoding === 'utf8' || !/[\u0100-\uffff]/.test(text);
