import type { PhpFile } from '../../php/file.js';
import { stringValue } from '../../php/literals.js';
import { type Call, chainOf } from '../../php/syntax.js';
import { mayPredate } from '../../phpunit/version.js';
import { type ClassShape, type MethodShape, shapeOf } from '../../suite/class-shape.js';
import { createsStub, FULL_FACTORIES } from '../../suite/doubles/setups.js';
import { type Check, type Context, type Diagnostic, notice } from '../rule.js';
import { classCreatedBy } from './builder.js';
import { CREATES_DOUBLE } from './doubled-classes.js';
import { LISTS_METHODS } from './method-list.js';

const CALLS_PROPERTY = /\$this->\w+\s*->/;
const CHECKS_FIRST = /\b(if|try|isset)\b|\?->|&&/;

export const undoubledMethod: Check = {
  kinds: {
    'method-named-method': 'A doubled class has a method named method().',
    'undoubled-destructor': 'A double has a destructor, which is no longer doubled.',
  },
  triggers: CREATES_DOUBLE,

  *php(file, context) {
    const { suite, target } = context;
    const losesDestructor = target.to.atLeast('10') && mayPredate(target, '10');
    const refusesMethod = target.to.atLeast('11') && mayPredate(target, '12');
    if (losesDestructor) yield* configuredDestructors(file);
    for (const call of losesDestructor || refusesMethod ? file.callsMatching(CREATES_DOUBLE) : []) {
      const shape = shapeOf(classCreatedBy(call, suite), file, suite);
      if (shape?.methods.has('method') && refusesMethod) yield namedMethod(call, shape, context);
      const destructor = shape?.methods.get('__destruct');
      if (destructor && losesDestructor && needsConstructor(destructor) && isHollow(call))
        yield {
          ...notice(
            call.nameRange,
            `From PHPUnit 10, the destructor of ${shape?.name} runs on this ${createsStub(call) ? 'stub' : 'mock'}, and uses a property that no constructor has set. Double a subclass with an empty __destruct().`,
          ),
          kind: 'undoubled-destructor',
        };
    }
  },
};

const namedMethod = (call: Call, { name }: ClassShape, { target }: Context): Diagnostic => ({
  at: call.nameRange,
  kind: 'method-named-method',
  severity: target.to.atLeast('12') ? 'error' : 'warning',
  message: `${name} has a method named method(). Doubling such a type is deprecated from PHPUnit 11 and throws from 12. Use a real object, or write the double as a class.`,
});

function* configuredDestructors(file: PhpFile): Generator<Diagnostic> {
  for (const call of /['"]__destruct['"]/i.test(file.text) ? file.callsMatching(/\bmethod\b/i) : [])
    if (stringValue(call.args[0]?.value)?.toLowerCase() === '__destruct')
      yield {
        at: call.nameRange,
        kind: 'undoubled-destructor',
        message:
          'From PHPUnit 10, __destruct() cannot be doubled, and configuring it throws. Drop this, or expect what the destructor calls.',
      };
}

function needsConstructor({ declaration, isFinal }: MethodShape): boolean {
  return (
    !isFinal &&
    declaration !== undefined &&
    declaration.file.bodyMatches(declaration, CALLS_PROPERTY) &&
    !declaration.file.bodyMatches(declaration, CHECKS_FIRST)
  );
}

/** Whether a double skips the constructor and has all its methods doubled. */
function isHollow(creation: Call): boolean {
  const keys = chainOf(creation).map(({ key }) => key);
  return (
    FULL_FACTORIES.has(creation.key) ||
    (creation.key === 'getmock' &&
      keys.includes('disableoriginalconstructor') &&
      !keys.some((key) => LISTS_METHODS.test(key)))
  );
}
