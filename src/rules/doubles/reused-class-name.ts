import { stringValue } from '../../php/literals.js';
import { ancestors, type Call, isLoop, type Node } from '../../php/syntax.js';
import { assignedValue } from '../../php/variables.js';
import { mayPredate } from '../../phpunit/version.js';
import { hasDataSets } from '../../suite/metadata.js';
import type { Suite } from '../../suite/suite.js';
import { groupBy } from '../../util/collections.js';
import { callPattern } from '../api/rename-call.js';
import { type Check, unsafeFix } from '../rule.js';
import { dropLink } from './builder-edits.js';
import { callsTo } from './helper-calls.js';

const REFUSED_FROM = '10.5.21';
const SET_NAME = callPattern('setMockClassName');

/** A place that decides the name which a `setMockClassName()` gets. */
interface Naming {
  link: Call;
  place: Call;
  name: string;
}

export const reusedClassName: Check = {
  kinds: { 'reused-mock-name': 'Several doubles are given the same class name.' },
  triggers: SET_NAME,

  *php(file, { suite, target }) {
    if (target.to.below(REFUSED_FROM) || !mayPredate(target, REFUSED_FROM)) return;
    const namings = file.callsMatching(SET_NAME).flatMap((link) => namingsOf(link, suite));
    for (const group of groupBy(namings, ({ name }) => name.toLowerCase()).values()) {
      if (group.length === 1 && !group.some(({ place }) => runsRepeatedly(place, suite))) continue;
      for (const { link, place, name } of group.filter(({ place }) => place.scope.file === file))
        yield {
          at: place.nameRange,
          kind: 'reused-mock-name',
          message: `From PHPUnit ${REFUSED_FROM}, a class name can be given to one double only, and the second ${name} throws. Number the names, or declare a class of that name.`,
          fix: place === link ? unsafeFix([dropLink(link)]) : undefined,
        };
    }
  },
};

/** The call itself, or those of the helper that it takes the name from. */
function namingsOf(link: Call, suite: Suite): Naming[] {
  const { method } = link.scope;
  const named = (place: Call, value: Node | undefined): Naming[] => {
    const name = stringValue(value && assignedValue(value, place.scope));
    return name ? [{ link, place, name }] : [];
  };
  const value = link.args[0]?.value;
  const position = method?.parameters.findIndex(({ name }) => value?.kind === 'variable' && value.name === name) ?? -1;
  if (!method || position < 0) return named(link, value);
  return callsTo(method, suite).flatMap((call) => named(call, call.args[position]?.value));
}

function runsRepeatedly(call: Call, suite: Suite): boolean {
  const { method } = call.scope;
  if (!method || ancestors(call).some(isLoop)) return method !== undefined;
  const tests = suite.tests.isTest(method) ? [method] : suite.callers.testsUsing(method);
  const runs = tests.flatMap((test) => suite.tests.runnersOf(test));
  return runs.length > 1 || tests.some(hasDataSets) || callsTo(method, suite).length > 1;
}
