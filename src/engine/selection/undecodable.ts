import { basename } from 'node:path';
import { JS_EXTENSION } from '../../js/ts-morph.js';
import { decodeData } from '../files/decode.js';
import type { Storage } from '../files/storage.js';
import { JS_TRIGGER } from '../triggers.js';

const PHP_TEST = /PHPUnit|TestCase|extends\s+\S*Test|function\s+test|(->|::)\s*assert|@expected|@test\b|Mock/;

/** For a file that cannot be decoded or parsed. Most of those are fixtures or bundles, which are nobody's fault. */
export function mayHoldTests(path: string, storage: Storage): boolean {
  if (/test|spec|phpunit|composer/i.test(basename(path))) return true;
  try {
    return (JS_EXTENSION.test(path) ? JS_TRIGGER : PHP_TEST).test(decodeData(storage.bytes(path)));
  } catch {
    // It is too large to read.
    return false;
  }
}
