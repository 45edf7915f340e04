import { classValue } from '../../php/literals.js';
import { withoutRoot } from '../../php/namespace.js';
import type { Method } from '../../php/outline.js';
import { type Call, chainOf } from '../../php/syntax.js';
import { assignedValue } from '../../php/variables.js';
import { cached, uniqueBy } from '../../util/collections.js';
import { Memo } from '../../util/memo.js';
import type { Suite } from '../suite.js';
import { runsThrough } from './runs.js';
import { FACTORIES } from './setups.js';
import { type Double, type Setup, thingsOf } from './values.js';

const setupsByLink = new Memo<Method, Map<Call, Setup[]>>();

/** The setups that a call such as `method()`, `with()` or `willReturn()` is a link of: one for each time that it runs. */
export function setupsAt(link: Call, suite: Suite): Setup[] {
  const { method } = link.scope;
  const index = (): Map<Call, Setup[]> => {
    const found = new Map<Call, Setup[]>();
    for (const run of method ? runsThrough(method, suite) : [])
      for (const setup of run.setups)
        for (const call of setup.links) if (call.scope.method === method) cached(found, call, () => []).push(setup);
    return found;
  };
  return (method && setupsByLink.get(suite, method, index).get(link)) ?? [];
}

/** Most doubles are made and configured in one method, and need no trace. */
function localDouble(link: Call, suite: Suite): Double | undefined {
  const [first] = chainOf(link);
  if (!first?.receiver || !/^(expects|method)$/.test(first.key)) return undefined;
  const creation = assignedValue(first.receiver, link.scope);
  if (creation.kind !== 'call' || !FACTORIES.has(creation.key)) return undefined;
  const naming = suite.calls.builderOf(creation) ?? (suite.calls.toPhpunit(creation) && creation);
  const type = naming && classValue(naming.args[0]?.value, link.scope);
  return type ? { kind: 'double', creation, type: withoutRoot(type), isProvided: false } : undefined;
}

/** The doubles that a link of a setup may configure, one for each creation and class. Empty where none can be seen. */
export function doublesAt(link: Call, suite: Suite): Double[] {
  const local = localDouble(link, suite);
  if (local) return [local];
  const doubles = setupsAt(link, suite).flatMap(({ targets }) => thingsOf(targets, 'double'));
  return uniqueBy(doubles, ({ creation, type }) => [creation.scope.file.path, creation.end, type].join());
}

/** The class that a link of a setup configures a double of, if it is always the same. */
export function doubledClassAt(link: Call, suite: Suite): string | undefined {
  const [only, ...others] = new Set(doublesAt(link, suite).map(({ type }) => type));
  return others.length === 0 ? only : undefined;
}
