// What each finding says will happen at run time, shown by PHPUnit doing so.
import { expect, it } from 'vitest';
import { lint } from '../../src/index.ts';
import { runPhpunit } from '../support/phpunit.js';
import { createProject } from '../support/project.js';
import { testClass } from '../support/samples.js';

const OK = '$this->assertTrue(true);';
const FAIL = '$this->fail("it ran");';
const producer = (body = OK) => `function testMake() { ${body} }\n`;
const consumer = (target, parameters = '', body = FAIL) =>
  `/** @depends ${target} */ function testIt(${parameters}) { ${body} }\n`;
const test = (body, doc = '') => `/** ${doc} */ function testIt() { ${body} }\n`;
const provided = (provider, parameters = '$a') =>
  `/** @dataProvider rows */ function testIt(${parameters}) { ${OK} }\n${provider}\n`;
const THROWS = 'intdiv(1, 0);';
const EXPECT = '$this->expectException(Error::class);';
const NULL = '$this->assertNull($made);';
const settings = (attributes, inner = '') => ({
  'phpunit.xml': `<phpunit ${attributes}><testsuite name="all"><directory>.</directory></testsuite>${inner}</phpunit>`,
});
const LISTENER = `<?php class Spy implements PHPUnit\\Framework\\TestListener { use PHPUnit\\Framework\\TestListenerDefaultImplementation; }`;

// The rule, PHPUnit's version, the members of a class, how testIt ends or what the run prints, and other files.
const CLAIMS = [
  ['exception-annotation', 9, test(OK, '@expectedException Error'), 'passed'],
  ['ignored-annotation', 8, `/* @expectedException Error */ function testIt() { ${OK} }`, 'passed'],
  ['ignored-annotation', 8, test(OK, '@expectedexception Error'), 'passed'],
  [
    'ignored-annotation',
    11,
    `/** @requires PHP 99 */ #[PHPUnit\\Framework\\Attributes\\Test] function testIt() { ${OK} }`,
    'passed',
  ],
  ['legacy-exception-call', 9, test('$this->setExpectedException("Error");'), /undefined method/],
  ['fixture-signature', 8, `function setUp() {} ${test(OK)}`, /must be compatible/],
  ['depends-annotation', 9, producer(FAIL) + consumer('testMake'), 'skipped'],
  ['depends-annotation', 12, producer(FAIL) + consumer('testMake', '', OK), 'passed'],
  ['depends-missing', 7, consumer('testGone'), /1 warning[\s\S]*does not exist/],
  ['depends-missing', 9, consumer('testGone'), /1 warning[\s\S]*does not exist/],
  ['depends-missing', 11, consumer('testGone'), /1 error[\s\S]*does not exist/],
  ['depends-missing', 9, producer() + consumer('testMake()'), /does not exist/],
  ['depends-missing', 9, producer() + consumer('self::testMake'), /does not exist/],
  ['depends-missing', 9, `function helper() {} ${consumer('helper')}`, /does not exist/],
  ['depends-missing', 9, producer() + consumer('testmake'), 'skipped'],
  ['depends-missing', 9, producer() + consumer('\\CartTest::testMake'), 'skipped'],
  ['depends-cycle', 9, `/** @depends testIt */ ${producer()}${consumer('testMake')}`, /Skipped: 2/],
  ['depends-order', 7, consumer('testMake') + producer(), /Tests: 2, Assertions: 1, (Warnings|Skipped): 1/],
  ['depends-order', 10, consumer('testMake') + producer(), 'skipped', settings('executionOrder="no-depends"')],
  ['depends-no-value', 9, producer(`${OK} (fn () => 1)();`) + consumer('testMake', '$made', NULL), 'passed'],
  [
    'depends-no-value',
    9,
    `/**\n* @testWith [1]\n*/ ${producer(`${OK} return 1;`)}${consumer('testMake', '$made', NULL)}`,
    'passed',
  ],
  ['depends-no-value', 9, producer(`${EXPECT} return ${THROWS}`) + consumer('testMake', '$made', NULL), 'passed'],
  [
    'depends-no-value',
    11,
    producer().replace('()', '(): void') + consumer('testMake', '$made', NULL),
    /Too few arguments/,
  ],
  ['depends-arguments', 9, producer(`${OK} return 1;`) + consumer('testMake', '$a, $b'), /Too few arguments/],
  ['provider-missing', 9, provided(''), /data provider specified for CartTest::testIt is invalid/],
  ['provider-signature', 11, provided('function rows() { return [[1]]; }'), /is not static/],
  ['provider-signature', 11, provided('static function rows($a = 1) { return [[1]]; }'), /expects an argument/],
  ['provider-keys', 11, provided('static function rows() { return [["b" => 1]]; }'), /Unknown named parameter/],
  ['provider-keys', 10, provided('static function rows() { return []; }'), /Empty data set/],
  ['provider-keys', 10, provided('static function rows() { self::markTestSkipped(); }'), /is invalid/],
  [
    'provider-keys',
    12,
    provided('static function rows() { return [[1, 2]]; }').replace(
      '/** @dataProvider rows */',
      "#[PHPUnit\\Framework\\Attributes\\DataProvider('rows')]",
    ),
    /has more arguments/,
  ],
  ['metadata-annotation', 11, test(OK, '@group a'), /Metadata in doc-comments is deprecated/],
  ['metadata-annotation', 12, `/** @test */ function it() { ${OK} }`, /No tests (found|executed)/],
  [
    'invalid-pattern',
    9,
    test(`${EXPECT} $this->expectExceptionMessageMatches('zero'); ${THROWS}`),
    /Invalid expected exception message regex/,
  ],
  ['late-expectation', 9, test(`${THROWS} ${EXPECT}`), /1 error[\s\S]*DivisionByZeroError/],
  ['late-expectation', 9, test(`intdiv(1, 1); ${EXPECT}`), /Failed asserting that exception/],
  ['unreachable-assertion', 9, test(`${EXPECT} ${THROWS} $this->assertSame(1, 2);`), 'passed'],
  ...['Exception', 'RuntimeException', 'Throwable'].map((name) => [
    'swallowed-failure',
    9,
    test(`try { intdiv(1, 1); ${FAIL} } catch (${name} $e) {}`),
    'passed',
  ]),
  ['double-class', 9, test('$this->createMock([Countable::class, Iterator::class]);'), /must be of type string/],
  [
    'double-class',
    10,
    test('$this->assertStringStartsWith("Mock_Countable", get_class($this->createMock(Countable::class)));'),
    /'MockObject_Countable/,
  ],
  ['empty-test', 9, test(''), /Risky: 1/],
  ['php-error-expectation', 9, test('$this->expectWarning(); trigger_error("a", E_USER_WARNING);'), /Warnings: 1/],
  [
    'php-error-expectation',
    10,
    test('$this->expectException(PHPUnit\\Framework\\Error\\Warning::class); trigger_error("a", E_USER_WARNING);'),
    'failed',
  ],
  ['removed-api', 10, test('$this->assertEqualXMLStructure(1, 2);'), /undefined method/],
  ['removed-api', 10, `function name() {} ${test(OK)}`, /Cannot override final method/],
  [
    'removed-api',
    10,
    `protected $backupGlobals = true; ${producer(`$GLOBALS['leak'] = 1; ${OK}`)}${test("$this->assertSame(1, $GLOBALS['leak']);")}`,
    'passed',
  ],
  ['removed-extension', 10, `function runBare(): void {} ${test(OK)}`, /Cannot override final method/],
  ['removed-extension', 11, `protected function runTest(): mixed { ${FAIL} } ${test(OK)}`, 'passed'],
  [
    'removed-extension',
    12,
    `function __construct($name) { parent::__construct($name); } ${test(OK)}`,
    /Cannot override final method/,
  ],
  [
    'removed-extension',
    10,
    test(OK),
    /Interface "PHPUnit\\Framework\\TestListener" not found|Trait .* not found/,
    { 'bootstrap.php': LISTENER },
  ],
  ['removed-extension', 10, test(OK), 'passed', settings('', '<listeners><listener class="Missing"/></listeners>')],
  [
    'test-class-name',
    10,
    test(OK),
    /Class OtherTest cannot be found/,
    { 'OtherTest.php': testClass(test(OK), 'ElseTest') },
  ],
  [
    'test-class-name',
    10,
    test(OK),
    /is abstract/,
    { 'BaseTest.php': testClass('', 'BaseTest').replace('class', 'abstract class') },
  ],
  [
    'fixture-parent-call',
    9,
    '',
    'passed',
    {
      'CartTest.php': `<?php abstract class Base extends PHPUnit\\Framework\\TestCase { function setUp(): void { ${FAIL} } }
      class CartTest extends Base { function setUp(): void { $this->a = 1; } ${test(OK)} }`,
    },
  ],
];

function observe(project, major) {
  try {
    return runPhpunit(project, major);
  } catch (error) {
    return { outcomes: {}, output: error.message };
  }
}

it.each(CLAIMS)('%s on PHPUnit %i, case %#', async (rule, to, members, expected, files) => {
  const project = createProject({ 'CartTest.php': testClass(members), ...files });
  const { findings } = await lint({ cwd: project.cwd, to });
  const { outcomes, output } = observe(project, to);
  expect(findings.map((finding) => finding.rule)).toContain(rule);
  if (expected instanceof RegExp) expect(output).toMatch(expected);
  else expect(outcomes['CartTest::testIt'], output).toBe(expected);
});

it.each([8, 10])('raises no alarm about a later producer on PHPUnit %i, which reorders', async (to) => {
  const project = createProject({ 'CartTest.php': testClass(consumer('testMake', '', OK) + producer()) });
  expect((await lint({ cwd: project.cwd, to, only: ['depends-order'] })).findings).toEqual([]);
  expect(runPhpunit(project, to).outcomes['CartTest::testIt']).toBe('passed');
});

it('gives a recipe for PHP warnings that works', async () => {
  const project = createProject({ 'CartTest.php': testClass(test('$this->expectWarning();')) });
  const [{ message }] = (await lint({ cwd: project.cwd, to: 11, only: ['php-error-expectation'] })).findings;
  const handler = /set_error_handler\(.*\}\)/.exec(message)[0];
  const body = `${handler}; $this->expectException(\\ErrorException::class); try { hex2bin('z'); } finally { restore_error_handler(); }`;
  expect(runPhpunit(project.write({ 'CartTest.php': testClass(test(body)) }), 11).output).toContain('OK (1 test');
});
