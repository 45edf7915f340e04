import { cached } from './collections.js';

/** Something that holds what was worked out about it, so that both are freed together. */
export interface MemoOwner {
  readonly memos: Map<object, Map<unknown, unknown>>;
}

/** One kind of result, kept with its owner. In a WeakMap it would carry whole trees into V8's old generation. */
export class Memo<K, V> {
  get(owner: MemoOwner, key: K, compute: (key: K) => V): V {
    return cached(cached(owner.memos, this, newTable) as Map<K, V>, key, compute);
  }
}

const newTable = (): Map<unknown, unknown> => new Map();
