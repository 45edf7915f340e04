import { sameName } from '../../php/namespace.js';
import { type ClassLike, isConcrete, type Method } from '../../php/outline.js';
import { type Call, chainOf, isOnSelf } from '../../php/syntax.js';
import { isNeverExpected } from '../../suite/doubles/fate.js';
import { runOf } from '../../suite/doubles/runs.js';
import { createsStub } from '../../suite/doubles/setups.js';
import type { Double } from '../../suite/doubles/values.js';
import { attributesNamed } from '../../suite/metadata.js';
import { Memo } from '../../util/memo.js';
import { addAttribute } from '../metadata/add-attribute.js';
import { type Check, type Context, type Diagnostic, safeFix } from '../rule.js';
import { isInstalled } from './mock-types.js';
import { makeStub } from './stub-edits.js';
import { keepAsStub, misuseOf } from './stub-expectation.js';

const ALLOW = 'AllowMockObjectsWithoutExpectations';
const OLD_LINKS = /^(setmethods(except)?|addmethods|getmockfor\w+|(dis)?allowmocking\w+|disableargumentcloning)$/;

const wholeClasses = new Memo<ClassLike, boolean>();

const allows = (declaration: ClassLike | Method): boolean =>
  attributesNamed(declaration, new RegExp(`^${ALLOW}$`, 'i')).length > 0;

export const idleMock: Check = {
  kinds: { 'idle-mock': 'A test leaves a mock without an expectation, which has to stay a mock for others.' },
  triggers: /Mock|createStub|\bextends\s+(?!\\?(PHPUnit\\Framework\\)?TestCase\b)|^\s+use\s|^trait\s/m,

  *php(file, context) {
    const { suite, target } = context;
    if (target.to.below('12.5.4')) return;
    for (const type of suite.tests.classesIn(file)) {
      if (isConcrete(type) && needsItWhole(type, context)) yield report(type, 'Tests of this class leave', context);
      for (const test of type.methods.filter((method) => suite.tests.isTest(method))) {
        const runners = suite.tests.runnersOf(test);
        if (runners.some((host) => leavesIdle(test, host, context) && !needsItWhole(host, context)))
          yield report(test, 'This test leaves', context);
      }
    }
  },
};

function report(declaration: ClassLike | Method, subject: string, context: Context): Diagnostic {
  const edits = addAttribute(declaration, ALLOW, context);
  return {
    at: declaration.nameRange,
    kind: 'idle-mock',
    message: `${subject} a mock without an expectation, for which PHPUnit 12.5 prints a notice. It cannot simply become a stub, so add #[${ALLOW}].`,
    fix: edits && safeFix(edits),
  };
}

/** The class is the narrowest place if all its tests need it, or one that it inherits and other classes do not. */
function needsItWhole(host: ClassLike, context: Context): boolean {
  return wholeClasses.get(context.suite, host, () => {
    const { tests } = context.suite;
    const all = tests
      .runBy(host)
      .map(({ method }) => method)
      .filter((test) => !runOf(test, host, context.suite).isSkipped);
    const idle = all.filter((test) => leavesIdle(test, host, context));
    const isOnlyHere = (test: Method): boolean =>
      test.owner !== host &&
      (isInstalled(test) || !tests.runnersOf(test).every((other) => allows(other) || leavesIdle(test, other, context)));
    return (idle.length > 1 && idle.length === all.length) || idle.some(isOnlyHere);
  });
}

function leavesIdle(test: Method, host: ClassLike, context: Context): boolean {
  if (allows(host) || allows(test)) return false;
  const run = runOf(test, host, context.suite);
  const isStaying = ({ creation }: Double): boolean => staysMock(creation, context);
  const isNoticed = (type: string): boolean =>
    !run.doubles.some(
      (double) => sameName(double.type ?? '', type) && !createsStub(double.creation) && !isStaying(double),
    );
  return (
    (!run.isSkipped && [...run.idle].some((double) => !double.isProvided && isStaying(double))) ||
    context.evidence.mocksWithoutExpectations(test).some(isNoticed)
  );
}

/** As it will be once the other fixes are made. */
function staysMock(creation: Call, { suite, target, isActive, isInRun }: Context): boolean {
  const { file } = creation.scope;
  if (createsStub(creation)) {
    const cause = misuseOf(creation, suite, target);
    return cause !== undefined && !keepAsStub(creation, cause, suite);
  }
  const links = chainOf(creation).filter(({ end }) => end <= creation.end);
  const isOld = links.some(({ key }) => OLD_LINKS.test(key)) || (creation.key === 'getmock' && isOnSelf(creation));
  // Once that is changed, the test is checked again, and the mock may then be one that can become a stub.
  if (isOld && isInRun(file.path) && isNeverExpected(creation, suite)) return false;
  return !makeStub(creation, suite, target) || !isActive('mock-without-expectation', file, creation.nameRange.start);
}
