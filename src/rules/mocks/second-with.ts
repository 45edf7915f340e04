import source from '../../../stand-ins/CallMatchers.php';
import { replaceLink } from '../../php/code-edits.js';
import { type Call, chainOf, statementOf } from '../../php/syntax.js';
import { mayPredate } from '../../phpunit/version.js';
import { isArgumentRule, isSameMethod } from '../../suite/doubles/setups.js';
import { type Setup, textOf } from '../../suite/doubles/values.js';
import { REMOVED_API } from '../lifetime.js';
import { type Check, safeFix } from '../rule.js';
import {
  ARGUMENT_RULES,
  checksNothing,
  HOLDS_ARGUMENT_RULE,
  moveIntoCount,
  repeatingSetup,
  startOf,
} from './argument-rules.js';
import { withSharedHelper } from './helper-method.js';

const REFUSED = '13.2';
const WITH_ARGUMENTS = { source, name: 'withArguments' };

export const secondWith: Check = {
  kinds: { 'second-with': 'One method of a double has its arguments stated twice, which PHPUnit 13.2 refuses.' },
  triggers: HOLDS_ARGUMENT_RULE,

  *php(file, context) {
    const { suite, target } = context;
    if (target.to.below(REFUSED)) return;
    for (const rule of file.callsMatching(ARGUMENT_RULES)) {
      const setup = repeatingSetup(rule, suite);
      if (!setup || !(mayPredate(target, REFUSED) || followsInBlock(rule, setup))) continue;
      if (suite.calls.isGuarded(rule, rule.scope)) continue;
      const start = rule.key === 'with' && !rule.args.some(({ label }) => label) ? startOf(rule, suite) : undefined;
      const name = textOf(setup.methodName);
      yield {
        at: rule.nameRange,
        rule: REMOVED_API,
        kind: 'second-with',
        message: `PHPUnit ${REFUSED} refuses a second with() for ${name ? `${name}()` : 'a method'} on one double. Expect the method once, with withParameterSetsInOrder() or willReturnMap().`,
        fix: checksNothing(rule)
          ? safeFix([replaceLink(rule, [])])
          : start &&
            withSharedHelper(WITH_ARGUMENTS, rule.scope, context, (callee) =>
              moveIntoCount(rule, start, callee, suite),
            ),
      };
    }
  },
};

const blockOf = (link: Call): unknown => statementOf(chainOf(link).at(-1) ?? link)?.parent;

/** Two in different blocks may never both run, which a suite that already passes on the target goes to show. */
const followsInBlock = (rule: Call, setup: Setup): boolean =>
  setup.earlier.some(
    (other) =>
      isSameMethod(setup, other) &&
      other.links.some((link) => link !== rule && isArgumentRule(link) && blockOf(link) === blockOf(rule)),
  );
