import { stringValue } from '../../php/literals.js';
import { isVariable } from '../../php/syntax.js';
import { asReceiver } from '../assertions/arguments.js';
import { type Check, safeFix } from '../rule.js';

const APPLY = /\bcall_user_func_array\b/i;
/** Methods that take any number of values, and are gone by this release. */
const VARIADIC = new Map([
  ['withconsecutive', '10'],
  ['onconsecutivecalls', '10.3'],
]);

/** Code from before PHP 5.6 had no `...`. Written as a call, it is found by the rule for its method. */
export const appliedCall: Check = {
  kinds: { 'applied-call': 'A method that is going is called through call_user_func_array().' },
  triggers: APPLY,

  *php(file, { suite, target }) {
    for (const call of file.callsMatching(APPLY, 2)) {
      const [callable, values] = call.args.map(({ value }) => value);
      const [receiver, method] = callable?.kind === 'array' ? callable.items.map(({ value }) => value) : [];
      const name = stringValue(method) ?? '';
      const gone = VARIADIC.get(name.toLowerCase());
      const { owner } = call.scope;
      if (!gone || target.to.below(gone) || !receiver || !values || !owner || suite.calls.isGuarded(call, call.scope))
        continue;
      if (receiver.kind === 'string' || file.slice(receiver).endsWith('::class')) continue;
      if (isVariable(receiver, '$this') && (!suite.tests.isTestClass(owner) || suite.hierarchy.findMethod(owner, name)))
        continue;
      yield {
        at: call.nameRange,
        kind: 'applied-call',
        message: `PHPUnit ${target.to} deprecates ${name}(), or no longer has it. Call it directly, and migrate again.`,
        fix: safeFix([
          file.replace({ start: call.start, end: values.start }, `${asReceiver(call, receiver)}->${name}(...`),
          file.replace({ start: values.end, end: call.end }, ')'),
        ]),
      };
    }
  },
};
