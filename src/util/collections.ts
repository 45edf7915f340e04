interface Store<K, V> {
  has(key: K): boolean;
  get(key: K): V | undefined;
  set(key: K, value: V): unknown;
}

/** The stored value for `key`, computed on first use. */
export function cached<K, V>(store: Store<K, V>, key: K, compute: (key: K) => V): V {
  const known = store.get(key);
  if (known !== undefined || store.has(key)) return known as V;
  const value = compute(key);
  store.set(key, value);
  return value;
}

export function groupBy<T, K>(items: Iterable<T>, key: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) cached(groups, key(item), () => []).push(item);
  return groups;
}

export function uniqueBy<T>(items: Iterable<T>, key: (item: T) => unknown): T[] {
  const seen = new Set<unknown>();
  return [...items].filter((item) => seen.size < seen.add(key(item)).size);
}

/** `flatMap` for the paths that every file takes: V8's own is several times slower than this loop. */
export function flatMapped<T, U>(items: Iterable<T>, expand: (item: T) => readonly U[]): U[] {
  const all: U[] = [];
  for (const item of items) for (const part of expand(item)) all.push(part);
  return all;
}

/** `starts` and all that `next` leads to from them, each once, nearest first. */
export function reachable<T>(starts: Iterable<T>, next: (item: T) => Iterable<T>): T[] {
  const found = new Set(starts);
  for (const item of found) for (const neighbour of next(item)) found.add(neighbour);
  return [...found];
}

export const isDefined = <T>(value: T | undefined): value is T => value !== undefined;
