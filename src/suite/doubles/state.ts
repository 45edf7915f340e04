import { type Double, type Setup, union, type Value } from './values.js';

function mergeHolders(all: Map<string, Value>[]): Map<string, Value> {
  const merged = new Map<string, Value>();
  for (const holders of all)
    for (const [name, value] of holders) merged.set(name, union(merged.get(name) ?? value, value));
  return merged;
}

/** What holds at one point of a run, over all the ways that lead there. */
export class State {
  variables = new Map<string, Value>();
  properties = new Map<string, Value>();
  /** Those made on any way here. */
  setups: readonly Setup[] = [];
  /** The doubles that got no expectation on some way here. */
  idle = new Set<Double>();
  /** Whether every way here has returned or thrown. */
  isOver = false;

  fork(): State {
    return State.merge([this]);
  }

  static merge(states: readonly State[]): State {
    const going = states.filter(({ isOver }) => !isOver);
    const parts = going.length > 0 ? going : states;
    const merged = new State();
    merged.variables = mergeHolders(parts.map(({ variables }) => variables));
    merged.properties = mergeHolders(parts.map(({ properties }) => properties));
    for (const [name, value] of merged.properties)
      if (parts.some(({ properties }) => !properties.has(name)))
        merged.properties.set(name, [...value, { kind: 'unset', name }]);
    merged.setups = [...new Set(parts.flatMap(({ setups }) => setups))];
    merged.idle = new Set(parts.flatMap(({ idle }) => [...idle]));
    merged.isOver = going.length === 0;
    return merged;
  }
}
