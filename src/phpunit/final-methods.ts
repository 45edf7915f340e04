import { words } from '../text/words.js';
import type { Version } from './version.js';

const each = (pattern: string, parts: string): string =>
  words(parts)
    .map((part) => pattern.replace('*', part))
    .join(' ');

const NATIVE = 'Array Bool Callable ClosedResource Float Int Iterable Numeric Object Resource Scalar String';
const EQUALITY = 'Equals EqualsCanonicalizing EqualsIgnoringCase';
const ACCESS = 'IsReadable IsNotReadable IsWritable IsNotWritable';

const ASSERTIONS = [
  each(
    'assert*',
    `ArrayHasKey ArrayNotHasKey ContainsOnlyInstancesOf DoesNotMatchRegularExpression MatchesRegularExpression Finite Infinite
    Nan GreaterThan GreaterThanOrEqual LessThan LessThanOrEqual IsList Json ObjectEquals That ${ACCESS}`,
  ),
  ...['assert*', 'assertNot*'].map((form) =>
    each(
      form,
      `Contains ContainsEquals Count Empty ${EQUALITY} EqualsWithDelta False True Null InstanceOf Same SameSize`,
    ),
  ),
  ...['assertIs*', 'assertIsNot*'].map((form) => each(form, NATIVE)),
  ...['assertFile*', 'assertDirectory*'].map((form) => each(form, `Exists DoesNotExist ${ACCESS}`)),
  ...['assertFile*', 'assertFileNot*'].map((form) => each(form, EQUALITY)),
  ...['assertString*', 'assertStringNot*'].map((form) =>
    each(form, 'ContainsString ContainsStringIgnoringCase EqualsFile EqualsFileCanonicalizing EqualsFileIgnoringCase'),
  ),
  each(
    'assertString*',
    'ContainsStringIgnoringLineEndings EqualsStringIgnoringLineEndings EndsWith EndsNotWith StartsWith StartsNotWith MatchesFormat MatchesFormatFile',
  ),
  ...['Equals', 'NotEquals'].map((verb) =>
    ['Json', 'Xml']
      .map((f) => `assert${f}File${verb}${f}File assert${f}String${verb}${f}File assert${f}String${verb}${f}String`)
      .join(' '),
  ),
].join(' ');

const CONSTRAINTS = `anything arrayHasKey callback containsEqual containsIdentical containsOnlyInstancesOf countOf directoryExists equalTo
  equalToCanonicalizing equalToIgnoringCase equalToWithDelta fileExists greaterThan greaterThanOrEqual identicalTo isEmpty isFalse isFinite
  isInfinite isInstanceOf isJson isList isNan isNull isReadable isTrue isWritable lessThan lessThanOrEqual logicalAnd logicalNot logicalOr
  logicalXor matches matchesRegularExpression objectEquals stringContains stringEndsWith stringStartsWith`;

const STATIC = `${ASSERTIONS} ${CONSTRAINTS} fail markTestIncomplete markTestSkipped`;

/** The final methods of TestCase, by the release that made them so. Those of `run`, `runTest` and the constructor are extension points. */
const FINAL_SINCE: [release: string, names: string, goneIn?: string][] = [
  [
    '10',
    `${STATIC} addToAssertionCount any atLeast atLeastOnce atMost exactly never once throwException count dataName dataSetAsString
    dependencyInput doesNotPerformAssertions expectException expectExceptionCode expectExceptionMessage expectExceptionMessageMatches
    expectExceptionObject expectNotToPerformAssertions expectOutputRegex expectOutputString getActualOutputForAssertion getCount resetCount
    getMockBuilder groups name nameWithDataSet output providedData provides registerComparator registerMockObject requires result
    setBackupGlobals setData setDependencies setDependencyInput setGroups setInIsolation setPreserveGlobalState setResult
    setRunTestInSeparateProcess size sortId status usesDataProvider wasPrepared`,
  ],
  ['10', 'returnValue returnValueMap returnArgument returnCallback returnSelf onConsecutiveCalls', '12'],
  ['10', 'assertContainsOnly assertNotContainsOnly containsOnly isType', '13'],
  ['10.1', 'assertObjectHasProperty assertObjectNotHasProperty createConfiguredStub registerFailureType'],
  ['10.5', 'assertFileMatchesFormat assertFileMatchesFormatFile expectsOutput'],
  [
    '11',
    'createConfiguredMock createMock createPartialMock createStub expectUserDeprecationMessage expectUserDeprecationMessageMatches',
  ],
  ['11', 'createTestProxy getMockForAbstractClass getMockForTrait getObjectForTrait iniSet setLocale', '12'],
  [
    '11.5',
    `assertObjectNotEquals ${['is*', 'containsOnly*', 'assertContainsOnly*', 'assertContainsNotOnly*'].map((form) => each(form, NATIVE)).join(' ')}`,
  ],
  ['12.5', 'expectErrorLog getStubBuilder provideAdditionalInformation'],
  [
    '13',
    each(
      'assertArrays*',
      'AreEqual AreEqualIgnoringOrder AreIdentical AreIdenticalIgnoringOrder HaveEqualValues HaveIdenticalValues',
    ),
  ],
  ['13.2', 'expectExceptionMessageIs expectExceptionMessageIsOrContains'],
  ['13.3', 'attempt maxAttempts repetition totalRepetitions setStatus'],
];

const FINAL = new Map(
  FINAL_SINCE.flatMap(([since, names, goneIn]) =>
    words(names.toLowerCase()).map((name) => [name, { since, goneIn }] as const),
  ),
);
const STATIC_METHODS = new Set(words(`${STATIC} isType containsOnly`.toLowerCase()));

/** The release from which a method of this name, in lower case, cannot be declared in a test class. */
export function finalSince(key: string, version: Version): string | undefined {
  const row = FINAL.get(key);
  return row && version.atLeast(row.since) && !(row.goneIn && version.atLeast(row.goneIn)) ? row.since : undefined;
}

export const isStaticIn = (key: string, version: Version): boolean =>
  STATIC_METHODS.has(key) || (key === 'createstub' && version.atLeast('10.3'));
