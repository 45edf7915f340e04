import { chainOf, type Item } from '../../php/syntax.js';
import { isAlways, isArrayType } from '../../suite/types.js';
import { callPattern } from '../api/rename-call.js';
import { leftToPerson, REMOVED_API, replaced } from '../lifetime.js';
import { notice, type Rule, safeFix } from '../rule.js';
import { type Helper, provideHelper } from './helper-method.js';

const LIFETIME = { deprecated: '9.6', gone: '10' };
const WITH_CONSECUTIVE = callPattern('withConsecutive');

// Constraints leave the return values as they are, which a callback would have to take over.
// A mismatch is remembered, since PHPUnit only verifies the last call and the code under test may catch the failure.
const CONSECUTIVE_CALLS: Helper = {
  name: 'consecutiveCalls',
  purpose: 'Constraints for with() that hold each call to the next list of arguments.',
  code: (name, refer) => [
    `private static function ${name}(array ...$calls): array`,
    '{',
    '\t$constraints = [];',
    "\tfor ($position = 0; $position < max(array_map('count', $calls ?: [[]])); ++$position) {",
    '\t\t$constraints[] = self::callback(static function ($actual) use ($calls, $position): bool {',
    '\t\t\tstatic $call = 0, $matches = true;',
    '\t\t\tforeach (array_slice($calls[$call++] ?? [], $position, 1) as $expected) {',
    `\t\t\t\t$constraint = $expected instanceof ${refer('Constraint\\Constraint')} ? $expected : self::equalTo($expected);`,
    "\t\t\t\t$matches = $matches && $constraint->evaluate($actual, '', true);",
    '\t\t\t}',
    '',
    '\t\t\treturn $matches;',
    '\t\t});',
    '\t}',
    '',
    '\treturn $constraints;',
    '}',
  ],
};

export const withConsecutive: Rule = {
  id: 'with-consecutive',
  summary: 'Replaces withConsecutive() with constraints that check each call in turn.',
  severity: 'error',
  fix: 'safe',
  since: '10',
  alsoReports: [REMOVED_API],
  triggers: WITH_CONSECUTIVE,

  *php(file, { suite, target }) {
    for (const call of file.callsMatching(WITH_CONSECUTIVE)) {
      const { owner } = call.scope;
      const isOnDouble = chainOf(call).some(({ key }) => key === 'method' || key === 'expects');
      if (
        !owner ||
        !suite.tests.isTestClass(owner) ||
        !(isOnDouble || (call.receiver?.kind === 'variable' && call.receiver.name !== '$this'))
      )
        continue;
      if (!isOnDouble) {
        yield leftToPerson(
          call,
          LIFETIME,
          target,
          'If this is a double, check the arguments of each call in a callback.',
        );
        continue;
      }
      const isNoList = ({ value, isSpread }: Item): boolean =>
        !isSpread &&
        ((value.kind === 'call' && suite.calls.toPhpunit(value) !== undefined && !value.key.startsWith('get')) ||
          isAlways(suite.types.of(value, call.scope), (name) => !isArrayType(name) && name !== 'iterable'));
      if (call.args.some(isNoList)) {
        yield leftToPerson(
          call,
          LIFETIME,
          target,
          'An argument here is no array, so it never checked a call. Put each in brackets, and migrate again.',
        );
        continue;
      }
      const helper = provideHelper(owner, CONSECUTIVE_CALLS, suite);
      const edits = [
        file.replace(call.nameRange, `with(...self::${helper.name}`),
        file.insert(call.end, ')'),
        ...helper.edits,
      ];
      yield replaced(call, LIFETIME, target, 'with() and constraints that count the calls', safeFix(edits));
      const lengths = new Set(call.args.flatMap(({ value }) => (value.kind === 'array' ? value.items.length : [])));
      if (lengths.size > 1)
        yield notice(
          call.nameRange,
          'These argument lists differ in length. If the method is variadic, with() now needs each call to have as many arguments as the longest.',
        );
    }
  },
};
