// What reflection cannot know: which method took the place of another.
const byOldName = <T>(names: Record<string, T>): Map<string, T> =>
  new Map(Object.entries(names).map(([old, fresh]) => [old.toLowerCase(), fresh]));

/** Methods of the test case, and functions, that only changed their name. By old name in lower case. */
export const RENAMES = byOldName({
  assertRegExp: { to: 'assertMatchesRegularExpression' },
  assertNotRegExp: { to: 'assertDoesNotMatchRegularExpression' },
  assertFileNotExists: { to: 'assertFileDoesNotExist' },
  assertDirectoryNotExists: { to: 'assertDirectoryDoesNotExist' },
  assertNotIsReadable: { to: 'assertIsNotReadable' },
  assertNotIsWritable: { to: 'assertIsNotWritable' },
  assertFileNotIsReadable: { to: 'assertFileIsNotReadable' },
  assertFileNotIsWritable: { to: 'assertFileIsNotWritable' },
  assertDirectoryNotIsReadable: { to: 'assertDirectoryIsNotReadable' },
  assertDirectoryNotIsWritable: { to: 'assertDirectoryIsNotWritable' },
  assertObjectHasAttribute: { to: 'assertObjectHasProperty' },
  assertObjectNotHasAttribute: { to: 'assertObjectNotHasProperty' },
  getActualOutput: { to: 'getActualOutputForAssertion' },
  getNumAssertions: { to: 'numberOfAssertionsPerformed' },
  getGroups: { to: 'groups' },
  getProvidedData: { to: 'providedData' },
  expectExceptionMessage: { to: 'expectExceptionMessageIsOrContains' },
});

/** What to write for the name of another method that went. The first that the receiver's class has counts. */
export const SUCCESSORS = byOldName({
  getInvocationCount: ['numberOfInvocations'],
  getClassName: ['className'],
  getMethodName: ['methodName'],
  getObject: ['object'],
  getParameters: ['parameters'],
  getResult: ['result'],
  getDependencyInput: ['dependencyInput'],
  getStatusMessage: ['status()->message'],
  hasSize: ['size()->isKnown'],
  isSmall: ['size()->isSmall'],
  isMedium: ['size()->isMedium'],
  isLarge: ['size()->isLarge'],
  hasOutput: ['hasUnexpectedOutput'],
  hasExpectationOnOutput: ['expectsOutput'],
  hasPerformedExpectationsOnOutput: ['hasExpectationOnOutput', 'expectsOutput'],
  setBackupStaticAttributes: ['setBackupStaticProperties'],
});

/** What follows `assertIs`, `is` or `assertContainsOnly` for each type name that PHPUnit took as a string. */
export const NATIVE_TYPES = new Map(
  Object.entries({
    array: 'Array',
    bool: 'Bool',
    boolean: 'Bool',
    callable: 'Callable',
    double: 'Float',
    float: 'Float',
    real: 'Float',
    int: 'Int',
    integer: 'Int',
    iterable: 'Iterable',
    null: 'Null',
    numeric: 'Numeric',
    object: 'Object',
    resource: 'Resource',
    'resource (closed)': 'ClosedResource',
    scalar: 'Scalar',
    string: 'String',
  }),
);

/** The shortcut for each stub that `will()` took, by the stub's name in lower case. */
export const STUB_SHORTCUTS = new Map([
  ['returnvalue', 'willReturn'],
  ['returnvaluemap', 'willReturnMap'],
  ['returnargument', 'willReturnArgument'],
  ['returncallback', 'willReturnCallback'],
  ['returnself', 'willReturnSelf'],
  ['onconsecutivecalls', 'willReturnOnConsecutiveCalls'],
]);
