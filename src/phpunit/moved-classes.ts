import { classOn, hasClass } from './model/index.js';
import { namespacedName } from './names.js';
import type { Version } from './version.js';

const MOCKS = 'PHPUnit\\Framework\\MockObject\\';

/** Reflection shows that one class went and another came, not that they do the same. The first row that fits counts. */
const MOVES: [old: RegExp, successor: string][] = [
  [/^PHPUnit_Framework_MockObject_Stub$/i, `${MOCKS}Stub\\Stub`],
  [/.*\\MockObject\\Stub\\Return$/i, `${MOCKS}Stub\\ReturnStub`],
  [/.*\\MockObject\\Matcher\\(Invocation|InvokedRecorder)$/i, `${MOCKS}Rule\\InvocationOrder`],
  [/.*\\MockObject\\Matcher\\(\w+)$/i, `${MOCKS}Rule\\$1`],
  [/.*\\MockObject\\Invocation\\(Object|Static)$/i, `${MOCKS}Invocation\\$1Invocation`],
  [/.*\\MockObject\\Invocation\\(Object|Static)Invocation$/i, `${MOCKS}Invocation`],
  [/.*\\MockObject\\Builder\\InvocationMocker$/i, `${MOCKS}InvocationMocker`],
  [/.*\\MockObject\\Builder\\Invocation(Mocker|Stubber)$/i, `${MOCKS}InvocationStubber`],
  [/.*\\MockObject\\(Generator|\w+Exception)$/i, `${MOCKS}Generator\\$1`],
  [/.*\\Framework\\SkippedTestError$/i, 'PHPUnit\\Framework\\SkippedWithMessageException'],
  [/.*\\Constraint\\ExceptionMessage$/i, 'PHPUnit\\Framework\\Constraint\\ExceptionMessageIsOrContains'],
  [
    /.*\\Constraint\\ExceptionMessageRegularExpression$/i,
    'PHPUnit\\Framework\\Constraint\\ExceptionMessageMatchesRegularExpression',
  ],
];

/** The name that a version has for a class, which may be the name itself. Nothing, if it has no such class. */
export function nameOn(name: string, version: Version): string | undefined {
  return hasClass(name, version) ? name : successorOf(name, version);
}

/** What took a class's place, whether or not the old name still works. */
export function successorOf(name: string, version: Version): string | undefined {
  const moved = MOVES.filter(([old]) => old.test(name)).map(([old, successor]) => name.replace(old, successor));
  const respelled = name.includes('\\') ? classOn(name, version)?.name : undefined;
  for (const next of [...moved, respelled?.includes('\\') ? respelled : namespacedName(name)].filter(
    (other) => other !== name,
  )) {
    const found = nameOn(next, version);
    if (found) return found;
  }
  return undefined;
}

const FORMER: [name: RegExp, former: string[]][] = [
  [/.*\\Rule\\InvocationOrder$/, ['Matcher\\InvokedRecorder']],
  [/.*\\MockObject\\Rule\\(\w+)$/, ['Matcher\\$1']],
  [/.*\\MockObject\\Invocation$/, ['Invocation\\ObjectInvocation', 'Invocation\\Object']],
  [/.*\\MockObject\\Invocation(Mocker|Stubber)$/, ['Builder\\InvocationMocker']],
];

/** The classes that the objects of a class had in earlier releases, and then the class itself. */
export function namesOverTime(name: string): string[] {
  const row = FORMER.find(([pattern]) => pattern.test(name));
  return [...(row?.[1].map((former) => name.replace(row[0], MOCKS + former)) ?? []), name];
}
