/** A method that only changed its name. `from` is the release that deprecated it, `needs` the first with the new name. */
export interface Rename {
  to: string;
  from: string;
  needs: string;
}

const ROWS: [from: string, needs: string, names: Record<string, string>][] = [
  [
    '9.1',
    '9.1',
    {
      assertRegExp: 'assertMatchesRegularExpression',
      assertNotRegExp: 'assertDoesNotMatchRegularExpression',
      assertFileNotExists: 'assertFileDoesNotExist',
      assertDirectoryNotExists: 'assertDirectoryDoesNotExist',
      assertNotIsReadable: 'assertIsNotReadable',
      assertNotIsWritable: 'assertIsNotWritable',
      assertFileNotIsReadable: 'assertFileIsNotReadable',
      assertFileNotIsWritable: 'assertFileIsNotWritable',
      assertDirectoryNotIsReadable: 'assertDirectoryIsNotReadable',
      assertDirectoryNotIsWritable: 'assertDirectoryIsNotWritable',
    },
  ],
  [
    '9.6.1',
    '9.6.11',
    { assertObjectHasAttribute: 'assertObjectHasProperty', assertObjectNotHasAttribute: 'assertObjectNotHasProperty' },
  ],
  [
    '10',
    '10',
    {
      getActualOutput: 'getActualOutputForAssertion',
      getNumAssertions: 'numberOfAssertionsPerformed',
      getGroups: 'groups',
      getProvidedData: 'providedData',
    },
  ],
  ['13.2', '13.2', { expectExceptionMessage: 'expectExceptionMessageIsOrContains' }],
];

/** By old name in lower case. */
export const RENAMES = new Map<string, Rename>(
  ROWS.flatMap(([from, needs, names]) =>
    Object.entries(names).map(([old, to]) => [old.toLowerCase(), { to, from, needs }] as const),
  ),
);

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
