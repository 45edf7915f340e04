import { TextDecoder } from 'node:util';
import { utf16Order } from '../text/encoding.js';

/** A decoder for an XML file, by its first bytes or its declaration. */
export function openDecoder(head: Buffer): TextDecoder {
  const declared = /^\s*<\?xml[^>]{0,100}encoding=["']([\w-]+)/.exec(head.toString('latin1', 0, 200))?.[1];
  // A file that can be read as ASCII is not the UTF-16 that it may claim to be.
  return new TextDecoder(utf16Order(head) ?? (declared && !/^utf/i.test(declared) ? declared : 'utf-8'));
}
