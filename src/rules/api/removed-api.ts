import { shortName } from '../../php/namespace.js';
import type { Call } from '../../php/syntax.js';
import { REMOVALS, REMOVED_PROPERTIES, type Removal } from '../../phpunit/removals.js';
import type { Suite } from '../../suite/suite.js';
import { leftToPerson, REMOVED_API } from '../lifetime.js';
import type { Rule } from '../rule.js';
import { callPattern } from './rename-call.js';

const REMOVED = callPattern(...REMOVALS.map(([key]) => key));

export const removedApi: Rule = {
  id: REMOVED_API,
  summary: 'Finds uses of PHPUnit that the target no longer has and that need a person.',
  severity: 'error',
  triggers: new RegExp(`${REMOVED.source}|\\bextends\\b|\\btrait\\b`, 'i'),

  *php(file, { suite, target }) {
    for (const call of file.callsMatching(REMOVED)) {
      const removal = REMOVALS.find(
        ([key, row]) => key === shortName(call.key) && target.to.atLeast(row.deprecated) && goesTo(row, call, suite),
      )?.[1];
      if (removal) yield leftToPerson(call, removal, target, removal.advice);
    }
    for (const type of target.to.atLeast('10') ? suite.tests.classesIn(file) : []) {
      for (const { name, nameRange } of type.properties) {
        const attribute = REMOVED_PROPERTIES.get(name);
        if (attribute)
          yield {
            at: nameRange,
            message: `PHPUnit 10 and later do not read ${name}. Put #[${attribute}] on each test class that needs it, and remove the property.`,
          };
      }
    }
  },
};

const goesTo = (removal: Removal, call: Call, suite: Suite): boolean =>
  removal.isOnBuilder ? suite.calls.builderOf(call) !== undefined : suite.calls.toPhpunit(call) === 'certain';
