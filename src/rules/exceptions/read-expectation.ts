import source from '../../../stand-ins/ExpectedException.php';
import { isVariable } from '../../php/syntax.js';
import { oldestOf } from '../../phpunit/version.js';
import type { Check } from '../rule.js';
import { withStandIns } from '../stand-ins/provide.js';

const GETTER = /\bgetExpectedException(Code|Message(RegExp)?)?\b/i;

/** A test asks mostly so as not to overwrite what an override of it expects. */
export const readExpectation: Check = {
  kinds: { 'get-expected-exception': 'getExpectedException() and its kin are gone.' },
  triggers: GETTER,

  *php(file, context) {
    const { suite, target } = context;
    for (const call of target.to.atLeast('10') ? suite.calls.toPhpunitIn(file, GETTER) : []) {
      const canStandIn = isVariable(call.receiver, '$this') && oldestOf(target).atLeast('10');
      yield {
        at: call.nameRange,
        kind: 'get-expected-exception',
        message: `${call.name}() is gone from PHPUnit 10. Keep what the test expects in a property of your own.`,
        fix: canStandIn ? withStandIns(source, [call.name], call.scope, context) : undefined,
      };
    }
  },
};
