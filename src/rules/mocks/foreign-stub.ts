import type { PhpFile } from '../../php/file.js';
import { type Call, isOnSelf } from '../../php/syntax.js';
import { assignedValue } from '../../php/variables.js';
import { setupsAt } from '../../suite/doubles/flow.js';
import { createsStub, expectsAny, FACTORIES, isArgumentRule } from '../../suite/doubles/setups.js';
import { type Thing, thingsOf } from '../../suite/doubles/values.js';
import type { Suite } from '../../suite/suite.js';
import { callPattern } from '../api/rename-call.js';
import { REMOVED_API } from '../lifetime.js';
import { type Check, safeFix } from '../rule.js';
import { dropExpects } from './counts.js';
import { isInstalled } from './mock-types.js';

const STARTS = callPattern('expects', 'method');

export const foreignStub: Check = {
  kinds: {
    'foreign-stub-expectation':
      'An expectation is set on a stub that PHPUnit made up, or that an installed package created.',
  },
  triggers: /->\s*(expects|with)\s*\(/i,

  *php(file, { suite, target }) {
    if (target.to.below('11')) return;
    for (const start of candidates(file, suite)) {
      const setup = setupsAt(start, suite).find(({ links, targets }) => {
        const isRefused = start.key === 'expects' || (target.to.atLeast('13') && links.some(isArgumentRule));
        return links[0] === start && isRefused && targets.length > 0 && targets.every(isForeignStub);
      });
      if (!setup) continue;
      const isGenerated = thingsOf(setup.targets, 'generated').length > 0;
      const dropping = expectsAny(start) ? dropExpects(start) : undefined;
      const isEnough = target.to.below('13') || !setup.links.some(isArgumentRule);
      yield {
        at: start.nameRange,
        rule: REMOVED_API,
        kind: 'foreign-stub-expectation',
        severity: target.to.atLeast('12') ? 'error' : 'warning',
        message: `This double is a stub, ${isGenerated ? 'made up by PHPUnit as a return value' : 'created by an installed package'}. PHPUnit 11 deprecates expects() on a stub, 12 does not have it, and 13 has no with(). Put a mock from createMock() in its place.`,
        fix: dropping && isEnough ? safeFix([dropping]) : undefined,
      };
    }
  },
};

const isForeignStub = (thing: Thing): boolean =>
  thing.kind === 'generated' ||
  (thing.kind === 'double' && createsStub(thing.creation) && isInstalled(thing.creation.scope));

/** Sorts out what needs no trace: few setups are on the result of a call, or in a class with an installed parent. */
function candidates(file: PhpFile, suite: Suite): Call[] {
  const hasInstalledStubs = file.classes.some((type) =>
    suite.hierarchy.lineage(type).types.some((above) => isInstalled(above) && above.file.text.includes('createStub')),
  );
  return file.callsMatching(STARTS).filter(({ receiver, scope }) => {
    const source = receiver && assignedValue(receiver, scope);
    if (source?.kind !== 'call') return hasInstalledStubs;
    return !FACTORIES.has(source.key) && !STARTS.test(source.key) && (hasInstalledStubs || !isOnSelf(source));
  });
}
