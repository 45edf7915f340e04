import type { ClassLike, Field, Method, Parameter } from '../../php/outline.js';
import type { Call, New } from '../../php/syntax.js';
import type { Double, Setup, Value } from './values.js';

/** A declaration that can have a type: a property, a parameter, or a method for what it returns. */
export type Holder = Field | Method | Parameter;

/** What happens to doubles while one test runs, with its providers and hooks. */
export interface Run {
  host: ClassLike;
  /** The test, or a method that no test was seen to reach. */
  entry: Method;
  doubles: Double[];
  setups: Setup[];
  /** The doubles that may end the test without an expectation. */
  idle: ReadonlySet<Double>;
  /** Whether it is skipped, or fails, on every way through it. */
  isSkipped: boolean;
  /** The doubles that its data sets hold. */
  provided: Double[];
  /** The properties that each double is put in, by name. */
  stored: Map<Double, Set<string>>;
  /** The doubles that went where they may get one unseen. */
  lost: Set<Double>;
  /** Where doubles were given to code outside the test case. */
  handovers: { to: Call | New; from: Method | undefined; doubles: Double[] }[];
  /** Only for holders that saw a double. */
  held: Map<Holder, { declarer: Method | Field; value: Value }>;
  entered: Set<Method>;
  /** Whether some code was passed over. */
  hasGaps: boolean;
}

export const emptyRun = (host: ClassLike, entry: Method): Run => ({
  host,
  entry,
  doubles: [],
  setups: [],
  idle: new Set(),
  isSkipped: false,
  provided: [],
  stored: new Map(),
  lost: new Set(),
  handovers: [],
  held: new Map(),
  entered: new Set(),
  hasGaps: false,
});
