import { withoutRoot } from '../php/namespace.js';
import { words } from '../text/words.js';

/** What is built on PHPUnit, as far as testshift has to know it without its source. Lists are separated by spaces. */
export interface FrameworkRow {
  name: string;
  /** Classes whose subclasses are tests. */
  bases?: string;
  /** Matches its other base classes. They may supply anything, but the framework reads its tags there too. */
  kin?: RegExp;
  /** Traits for test classes. */
  traits?: string;
  /** The methods that they supply and whose name PHPUnit has or had, hooks aside. `::` marks a static one. */
  methods?: string;
  /** Set where they have no tests, providers or state, so that a class that adds nothing else is seen whole. */
  isThin?: boolean;
  /** What it reads from doc comments itself: a tag, and perhaps the first word of its value. */
  tags?: readonly string[];
}

const under = (prefix: string, names: string): string => names.replace(/\S+/g, (name) => prefix + name);

const FRAMEWORK_ROWS: readonly FrameworkRow[] = [
  {
    name: 'PHPUnit Polyfills',
    bases: under('Yoast\\PHPUnitPolyfills\\TestCases\\', 'TestCase XTestCase'),
    traits: under(
      'Yoast\\PHPUnitPolyfills\\Polyfills\\',
      `AssertArrayWithListKeys AssertClosedResource AssertContainsOnly AssertEqualsSpecializations AssertFileDirectory
      AssertFileEqualsSpecializations AssertIgnoringLineEndings AssertionRenames AssertIsList AssertIsType
      AssertNumericType AssertObjectEquals AssertObjectNotEquals AssertObjectProperty AssertStringContains
      EqualToSpecializations ExpectException ExpectExceptionMessageMatches ExpectExceptionObject ExpectPHPException
      ExpectUserDeprecation`,
    ),
    isThin: true,
  },
  {
    name: 'Mockery',
    bases: 'Mockery\\Adapter\\Phpunit\\MockeryTestCase',
    traits: 'Mockery\\Adapter\\Phpunit\\MockeryPHPUnitIntegration',
    isThin: true,
  },
  { name: 'Prophecy', traits: 'Prophecy\\PhpUnit\\ProphecyTrait', methods: 'prophesize', isThin: true },
  {
    name: 'Codeception',
    bases: 'Codeception\\Test\\Unit Codeception\\PHPUnit\\TestCase',
    methods: '::assertRegExp ::assertNotRegExp ::assertFileNotExists expectExceptionMessageRegExp getName',
    tags: ['group', 'env', 'skip', 'incomplete', 'prepare'],
  },
  {
    name: 'Symfony',
    bases: `${under('Symfony\\Bundle\\FrameworkBundle\\Test\\', 'KernelTestCase WebTestCase')}
      ${under('Symfony\\Component\\Form\\Test\\', 'FormIntegrationTestCase TypeTestCase')}
      Symfony\\Component\\Validator\\Test\\ConstraintValidatorTestCase`,
    traits: 'Symfony\\Component\\VarDumper\\Test\\VarDumperTestTrait',
  },
  {
    name: 'Symfony PHPUnit Bridge',
    traits: 'Symfony\\Bridge\\PhpUnit\\ExpectDeprecationTrait',
    methods: 'expectDeprecation',
    isThin: true,
  },
  {
    name: 'Laravel',
    bases: 'Illuminate\\Foundation\\Testing\\TestCase',
    traits: under(
      'Illuminate\\Foundation\\Testing\\',
      `DatabaseMigrations DatabaseTransactions DatabaseTruncation LazilyRefreshDatabase RefreshDatabase
      WithConsoleEvents WithFaker WithoutMiddleware`,
    ),
  },
  {
    name: 'Testbench',
    bases: 'Orchestra\\Testbench\\TestCase',
    tags: ['define-db', 'define-env', 'define-route', 'environment-setup'],
  },
  {
    name: 'WordPress',
    bases: `WP_UnitTestCase WP_UnitTestCase_Base WP_Ajax_UnitTestCase WP_Canonical_UnitTestCase WP_Test_REST_TestCase
      WP_Test_XML_TestCase WP_XMLRPC_UnitTestCase`,
    kin: /^WP_\w*Test/,
    methods: 'setExpectedException',
    tags: ['expectedDeprecated', 'expectedIncorrectUsage', 'ticket'],
  },
  {
    name: 'Drupal',
    bases: under(
      'Drupal\\',
      `Tests\\UnitTestCase Tests\\BrowserTestBase KernelTests\\KernelTestBase
      KernelTests\\Core\\Entity\\EntityKernelTestBase FunctionalJavascriptTests\\WebDriverTestBase BuildTests\\Framework\\BuildTestBase`,
    ),
    kin: /^Drupal\\.*Test/,
    methods: 'prophesize expectDeprecation',
    tags: ['group', 'requires module', 'requires externalCommand', 'coversDefaultClass'],
  },
  {
    name: 'Moodle',
    bases: `advanced_testcase basic_testcase base_testcase externallib_advanced_testcase question_testcase
      qbehaviour_walkthrough_test_base core_privacy\\tests\\provider_testcase`,
    methods: '::assertTag ::assertNotTag',
  },
  {
    name: 'MediaWiki',
    bases: 'MediaWikiIntegrationTestCase MediaWikiUnitTestCase MediaWikiLangTestCase MediaWikiTestCase',
    kin: /^MediaWiki.*TestCase$/,
    tags: ['group Database'],
  },
];

const keyOf = (name: string): string => withoutRoot(name).toLowerCase();

const rowsBy = (column: 'bases' | 'traits'): [string, FrameworkRow][] =>
  FRAMEWORK_ROWS.flatMap((row) =>
    (row[column] ? words(row[column]) : []).map((name): [string, FrameworkRow] => [keyOf(name), row]),
  );

const BASES = new Map(rowsBy('bases'));
const ROWS = new Map([...BASES, ...rowsBy('traits')]);

export const isFrameworkBase = (name: string): boolean => BASES.has(keyOf(name));

export const kinOf = (name: string): FrameworkRow | undefined => FRAMEWORK_ROWS.find(({ kin }) => kin?.test(name));

/** The framework that a base class or trait belongs to. */
export const frameworkOf = (name: string): FrameworkRow | undefined => ROWS.get(keyOf(name));
