import type { Call } from '../../php/syntax.js';

/** One object that a run makes. A helper that is called twice makes two from one `creation`. */
export interface Double {
  kind: 'double';
  /** `createMock()` or one of its kin, or the `getMock()` that ends a builder. */
  creation: Call;
  /** The doubled class, where the code names it. */
  type?: string;
  /** Made for a data set, and so by another object than the one that runs the test. */
  isProvided: boolean;
}

/** What one `expects()` or `method()` starts: the configuration of a method of a double. */
export interface Setup {
  kind: 'setup';
  /** What it is called on. */
  targets: Value;
  /** Its calls so far, also those that reach it through a variable or a helper. */
  links: Call[];
  methodName: Value;
  /** What it was told to return. */
  results: Value;
  /** Made by a data provider. */
  isProvided: boolean;
  /** The setups that can have run before it. */
  earlier: readonly Setup[];
}

export interface List {
  kind: 'list';
  items: readonly { key?: string; value: Value }[];
}

export type Thing =
  | Double
  | Setup
  | List
  | { kind: 'builder'; type?: string }
  | { kind: 'text'; text: string }
  | { kind: 'constant'; value: boolean | null }
  | { kind: 'closure'; result: Value }
  /** The test case itself. */
  | { kind: 'test' }
  /** What PHPUnit makes up when an unconfigured method of a double is called. */
  | { kind: 'generated'; call: Call }
  /** A property that nothing was seen to set. */
  | { kind: 'unset'; name: string }
  /** Anything else. Each is an object of its own, so that two uses of one can be told from two. */
  | { kind: 'unknown' };

/** All that an expression may evaluate to. */
export type Value = readonly Thing[];

export const unknown = (): Value => [{ kind: 'unknown' }];

export function union(...values: Value[]): Value {
  const [first = []] = values;
  return values.every((value) => value === first) ? first : [...new Set(values.flat())];
}

export const thingsOf = <Kind extends Thing['kind']>(value: Value, kind: Kind): Extract<Thing, { kind: Kind }>[] =>
  value.filter((thing): thing is Extract<Thing, { kind: Kind }> => thing.kind === kind);

export function textOf([only, other]: Value): string | undefined {
  return only?.kind === 'text' && !other ? only.text : undefined;
}

/** What an array holds under a key, or under any. */
export function elementsOf(value: Value, key?: string): Value {
  const fits = (item: List['items'][number]): boolean => key === undefined || (item.key ?? key) === key;
  return union(
    ...value.map((thing) =>
      thing.kind === 'list' ? union(...thing.items.filter(fits).map((item) => item.value)) : unknown(),
    ),
  );
}

/** The doubles in a value, however deep in arrays, or in what closures return. */
export function doublesIn(value: Value, { inClosures } = { inClosures: true }): Double[] {
  const things = new Set(value);
  for (const thing of things) {
    if (thing.kind === 'list') for (const item of thing.items) for (const inner of item.value) things.add(inner);
    if (thing.kind === 'closure' && inClosures) for (const inner of thing.result) things.add(inner);
  }
  return thingsOf([...things], 'double');
}
