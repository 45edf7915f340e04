import { words } from '../text/words.js';

/** A method with no drop-in replacement. */
export interface Removal {
  /** The release from which using it is reported at run time. */
  deprecated: string;
  gone: string;
  advice: string;
  /** It is a method of the mock builder, not of the test case. */
  isOnBuilder: boolean;
}

type Row = [names: string, deprecated: string, gone: string, advice: string];

const ON_TEST_CASE: Row[] = [
  [
    'getMockWithoutInvokingTheOriginalConstructor',
    '5.4',
    '6',
    'Use getMockBuilder()->disableOriginalConstructor()->getMock().',
  ],
  ['getAnnotations', '9.5', '9.5', 'Read the doc comment or attributes by reflection.'],
  [
    'getTestResultObject getStatus getStatusMessage hasFailed getSize',
    '10',
    '10',
    'Use status() or size(), which return objects, or an event subscriber.',
  ],
  ['getMockClass', '9.6', '10', 'Use get_class() on a double.'],
  ['getMockForTrait getObjectForTrait', '11', '12', 'Test a class that uses the trait; an anonymous one will do.'],
  ['getMockFromWsdl createTestProxy', '11', '12', 'Write the double as a class of its own.'],
];

const ON_BUILDER: Row[] = [
  ['setMethodsExcept', '9.6', '10', 'List the methods to double with onlyMethods().'],
  ['addMethods', '11', '12', 'Double an interface or class that declares these methods.'],
  ['getMockForTrait', '11', '12', 'Test a class that uses the trait; an anonymous one will do.'],
  ['enableProxyingToOriginalMethods setProxyTarget', '11', '12', 'Write the double as a class of its own.'],
  [
    'disableAutoload enableAutoload allowMockingUnknownTypes disallowMockingUnknownTypes',
    '11',
    '12',
    'Declare the doubled type, and drop the call.',
  ],
  [
    'enableArgumentCloning disableArgumentCloning',
    '11',
    '12',
    'Drop the call, and clone in a callback where an argument changes later.',
  ],
];

const index = (rows: Row[], isOnBuilder: boolean): [string, Removal][] =>
  rows.flatMap(([names, deprecated, gone, advice]) =>
    words(names).map((name): [string, Removal] => [name.toLowerCase(), { deprecated, gone, advice, isOnBuilder }]),
  );

/** Pairs of a name in lower case and what became of it. */
export const REMOVALS = [...index(ON_TEST_CASE, false), ...index(ON_BUILDER, true)];

/** Properties that PHPUnit 10 no longer reads, with the attribute that does their job. */
export const REMOVED_PROPERTIES = new Map([
  ['$backupGlobals', 'BackupGlobals'],
  ['$backupGlobalsBlacklist', 'ExcludeGlobalVariableFromBackup'],
  ['$backupGlobalsExcludeList', 'ExcludeGlobalVariableFromBackup'],
  ['$backupStaticAttributes', 'BackupStaticProperties'],
  ['$backupStaticAttributesBlacklist', 'ExcludeStaticPropertyFromBackup'],
  ['$backupStaticAttributesExcludeList', 'ExcludeStaticPropertyFromBackup'],
  ['$preserveGlobalState', 'PreserveGlobalState'],
  ['$runTestInSeparateProcess', 'RunTestsInSeparateProcesses'],
]);

const CLASSES: [gone: string, namespace: string, names: string, advice: string][] = [
  ['9', 'Framework\\Constraint', 'ArraySubset Attribute Composite', 'Write the constraint as a class of your own.'],
  [
    '10',
    'Framework\\Constraint',
    'ClassHasAttribute ClassHasStaticAttribute ObjectHasAttribute ExceptionMessage ExceptionMessageRegularExpression',
    'Use callback(), or a constraint of your own.',
  ],
  [
    '10',
    'Framework',
    'TestResult TestFailure ExceptionWrapper WarningTestCase SyntheticError',
    'Results are events now: subscribe to them in an extension.',
  ],
  ['10', 'Framework', 'SkippedTestError', 'Call markTestSkipped(), or name the interface SkippedTest.'],
  [
    '10',
    'Framework',
    'Warning RiskyTestError OutputError',
    'No exception makes a test risky or warns now: fail or skip it.',
  ],
  ['10', 'Runner', 'BaseTestRunner', 'Use the methods of status(), such as isFailure().'],
  ['10', 'TextUI', 'Command ResultPrinter DefaultResultPrinter', 'Write an extension that subscribes to events.'],
  ['10', 'Util', 'Blacklist', 'Use ExcludeList.'],
  [
    '10',
    'Util',
    'ErrorHandler FileLoader Printer RegularExpression Type',
    'It was internal: do the same with plain PHP.',
  ],
];

/** By full name in lower case. */
export const REMOVED_CLASSES = new Map(
  CLASSES.flatMap(([gone, namespace, names, advice]) =>
    words(names).map((name) => [`PHPUnit\\${namespace}\\${name}`.toLowerCase(), { gone, advice }] as const),
  ),
);
