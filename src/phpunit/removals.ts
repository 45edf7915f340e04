// What reflection cannot know about the API that PHPUnit dropped: what to do, and which rule does it.
import { words } from '../text/words.js';
import { RENAMES } from './renames.js';

const byName = (rows: [names: string, value: string][]): Map<string, string> =>
  new Map(rows.flatMap(([names, value]) => words(names.toLowerCase()).map((name) => [name, value] as const)));

const METHOD_ADVICE = byName([
  ['getAnnotations parseTestMethodAnnotations', 'Read the doc comment or attributes by reflection.'],
  [
    'getTestResultObject setTestResultObject createResult',
    'Results are events now: subscribe to them in an extension.',
  ],
  ['getStatus hasFailed getStatusMessage', 'Use the methods of status(), such as isFailure().'],
  ['getSize hasSize isSmall isMedium isLarge', 'Use the methods of size(), such as isLarge().'],
  ['markAsRisky addWarning', 'A test can no longer mark itself so: fail it, or mark it incomplete.'],
  [
    'getExpectedException getExpectedExceptionCode getExpectedExceptionMessage getExpectedExceptionMessageRegExp',
    'Keep what the test expects in a property of your own.',
  ],
  ['getDependencies hasDependencies', 'Use requires().'],
  ['setName', "Pass the test's name to the constructor."],
  ['getMockClass', 'Use get_class() on a double.'],
  ['getMockForTrait getObjectForTrait', 'Test a class that uses the trait; an anonymous one will do.'],
  [
    'getMockFromWsdl createTestProxy enableProxyingToOriginalMethods setProxyTarget',
    'Write the double as a class of its own.',
  ],
  ['setMethods setMethodsExcept', 'List the methods to double with onlyMethods().'],
  ['getMockForAbstractClass', 'List the abstract methods with onlyMethods().'],
  ['addMethods', 'Double an interface or class that declares these methods.'],
  [
    'disableAutoload enableAutoload allowMockingUnknownTypes disallowMockingUnknownTypes',
    'Declare the doubled type, and drop the call.',
  ],
  ['enableArgumentCloning', 'Drop the call, and clone in a callback where an argument changes later.'],
  ['disableArgumentCloning disableProxyingToOriginalMethods', 'Drop the call.'],
  ['withConsecutive at getInvocations', 'Check or collect the arguments of each call in a callback.'],
  ['prophesize', 'Use the ProphecyTrait of phpspec/prophecy-phpunit.'],
  ['assertTag assertNotTag assertSelectCount assertSelectEquals assertSelectRegExp', 'Assert on XPath queries.'],
]);

export const methodAdvice = (key: string): string =>
  METHOD_ADVICE.get(key) ??
  (RENAMES.has(key) ? `Use ${RENAMES.get(key)?.to}().` : "Do its job in the suite's own code, or do without it.");

/** The rules that fix or report a method, by its name in lower case. */
export const HANDLING_RULES = byName([
  ['assertEquals assertNotEquals assertFileEquals assertFileNotEquals', 'assertion-options'],
  ['assertStringEqualsFile assertStringNotEqualsFile', 'assertion-options'],
  ['assertContains assertNotContains', 'assert-contains'],
  ['assertInternalType assertNotInternalType assertContainsOnly assertNotContainsOnly', 'type-assertion'],
  ['isType containsOnly', 'type-assertion'],
  ['setExpectedException setExpectedExceptionRegExp expectExceptionMessageRegExp', 'legacy-exception-call'],
  [
    'Deprecation Error Notice Warning'.replace(/\w+/g, 'expect$& expect$&Message expect$&MessageMatches'),
    'php-error-expectation',
  ],
  [[...RENAMES.keys(), 'getName'].join(' '), 'renamed-method'],
  ['getMock', 'get-mock'],
  ['setMethods', 'set-methods'],
  ['getMockForAbstractClass', 'abstract-mock'],
  ['returnValue returnValueMap returnArgument returnCallback returnSelf onConsecutiveCalls', 'return-stub'],
  ['at', 'at-matcher'],
  ['withConsecutive', 'with-consecutive'],
  ['any', 'double-expectation'],
]);

const CLASS_ADVICE: [RegExp, string][] = [
  [/\\Constraint\\/, 'Use callback(), or a constraint of your own.'],
  [/\\Attributes\\.*CodeCoverage/, 'Put a @codeCoverageIgnore comment on the code itself.'],
  [/\\Attributes\\RunClassInSeparateProcess$/, 'Use RunTestsInSeparateProcesses.'],
  [/\\Framework\\Error\\/, "PHP's errors are no exceptions there: set an error handler that throws \\ErrorException."],
  [/\\(Warning|RiskyTest\w*|OutputError)$/, 'No exception makes a test risky or warns now: fail or skip it.'],
  [/\\BaseTestRunner$/, 'Use the methods of status(), such as isFailure().'],
  [/\\Blacklist$/, 'Use ExcludeList.'],
  [/\\MockObject\\/, 'Configure the double through expects(), with() and callbacks.'],
  [
    /\\(TextUI|Extensions)\\|(Result|Failure|Printer|Listener\w*|Hook|ExceptionWrapper|TestCase)$/,
    'Results are events now: subscribe to them in an extension.',
  ],
];

export const classAdvice = (name: string): string =>
  CLASS_ADVICE.find(([pattern]) => pattern.test(name))?.[1] ?? 'It was internal: do the same with plain PHP.';
