import source from '../../../stand-ins/Comparisons.php';
import { bodyOf, callsIn } from '../../php/file.js';
import { shortName } from '../../php/namespace.js';
import { hasModifier, type Method } from '../../php/outline.js';
import type { Call } from '../../php/syntax.js';
import { mayPredate } from '../../phpunit/version.js';
import type { Suite } from '../../suite/suite.js';
import { prependStatements } from '../../text/blocks.js';
import { callPattern } from '../api/rename-call.js';
import type { Check, Context, Diagnostic, Fix } from '../rule.js';
import { withStandIns } from '../stand-ins/provide.js';
import { CLOSURE, holdsClosure } from './held-closures.js';

const EQUALITY = callPattern(
  'assert(Not)?(Contains)?Equals(Canonicalizing|IgnoringCase|WithDelta)?',
  'equalTo',
  'with',
);
const MAKES_VALUE = new RegExp(`${CLOSURE.source}|\\bnew\\b`, 'i');
const STAND_IN = 'treatClosuresAsEqual';
const CALLS_STAND_IN = callPattern(STAND_IN);
/** With more methods than this in a class, one call in setUp() reads better than one in each. */
const MOST_CALLS = 2;

export const closureEquality: Check = {
  kinds: {
    'closure-equality': 'Any two closures were equal before PHPUnit 12.2, and to compare them warns from 13.2.',
  },
  triggers: EQUALITY,

  *php(file, context) {
    const { suite, target, evidence } = context;
    const warns = target.to.atLeast('13.2') && mayPredate(target, '13.2');
    if (!warns && !(target.to.atLeast('12.2') && mayPredate(target, '12.2'))) return;
    for (const type of file.classes) {
      const setUp = type.methods.find(({ key }) => key === 'setup');
      if (setUp && file.bodyMatches(setUp, CALLS_STAND_IN)) continue;
      const found = type.methods
        .filter((method) => !file.bodyMatches(method, CALLS_STAND_IN))
        .flatMap((method) => {
          const calls = file.bodyMatches(method, MAKES_VALUE) ? callsIn(method, EQUALITY) : [];
          const seen = calls.find((call) => comparesClosure(call, warns, suite));
          return (
            seen ??
            (evidence.showed(method, 'compared-closures')
              ? (callsIn(method, EQUALITY)[0] ?? bodyOf(method)?.calls[0] ?? [])
              : [])
          );
        });
      const isForAll = setUp && found.length > MOST_CALLS && suite.hierarchy.childrenOf(type).length === 0;
      for (const call of found)
        yield report(call, warns, restore(call, isForAll ? setUp : call.scope.method, context), context);
    }
  },
};

function comparesClosure(call: Call, warns: boolean, suite: Suite): boolean {
  const isWith = call.key === 'with';
  const compared = isWith ? call.args : call.args.slice(0, call.key.endsWith('equalto') ? 1 : 2);
  return (
    compared.some(({ value }) => holdsClosure(value, call.scope, suite, warns)) &&
    (isWith ? isExpectation(call) : suite.calls.toPhpunit(call) !== undefined)
  );
}

const isExpectation = ({ receiver }: Call): boolean => receiver?.kind === 'call' && receiver.key === 'method';

function restore({ scope }: Call, method: Method | undefined, context: Context): Fix | undefined {
  const { target, suite } = context;
  if (
    !method?.braces ||
    !target.from?.below('12.2') ||
    hasModifier(method, 'static') ||
    !suite.tests.isTestClass(method.owner)
  )
    return undefined;
  return withStandIns(
    source,
    [STAND_IN],
    scope,
    context,
    prependStatements(method.file, method.braces, [`$this->${STAND_IN}();`]),
  );
}

function report(call: Call, warns: boolean, fix: Fix | undefined, { target }: Context): Diagnostic {
  const facts = [
    ...(mayPredate(target, '12.2') ? ['Before PHPUnit 12.2, any two were equal; now they can differ.'] : []),
    ...(warns ? ['From 13.2 that is a warning, and the run exits with 1.'] : []),
  ];
  return {
    at: call.nameRange,
    kind: 'closure-equality',
    severity: 'warning',
    message: `${shortName(call.name)}() meets closures in these values. ${facts.join(' ')} Use assertSame(), or compare the other parts.`,
    fix,
  };
}
