// What a run makes of the project around the tests.
import { lstatSync, symlinkSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { lint, migrate } from '../src/index.ts';
import { createProject } from './support/project.js';
import { annotated, migrated, testClass } from './support/samples.js';

const suiteOf = (entries) => `<phpunit><testsuites><testsuite name="all">${entries}</testsuite></testsuites></phpunit>`;
const composer = (more) => JSON.stringify({ 'require-dev': { 'phpunit/phpunit': '^9.6' }, ...more }, null, 4);
const extending = (parent, name = 'CartTest') => annotated(name).replace('extends TestCase', `extends \\${parent}`);
const migrateIn = (files, options) => migrate({ cwd: createProject(files).cwd, ...options });
const PASSING = 'function testPay() { $this->assertTrue(pay()); }';

describe('the files of a run', () => {
  it('include those that phpunit.xml collects under another extension', async () => {
    const project = createProject({
      'phpunit.xml': suiteOf('<directory suffix=".test">tests</directory>'),
      'tests/CartTest.test': annotated(),
      'other/CartTest.test': annotated(),
    });
    await migrate({ cwd: project.cwd });
    expect([project.read('tests/CartTest.test'), project.read('other/CartTest.test')]).toEqual([
      migrated(),
      annotated(),
    ]);
  });

  it.each(['real', 'real/CartTest.php'])('include the target of a link to %s', async (target) => {
    const project = createProject({ 'real/CartTest.php': annotated() });
    symlinkSync(target, project.path('link'));
    expect(await migrate({ cwd: project.cwd, paths: ['link', 'real'] })).toMatchObject({ filesChecked: 1, errors: [] });
    expect(project.read('real/CartTest.php')).toBe(migrated());
    expect(lstatSync(project.path('link')).isSymbolicLink()).toBe(true);
  });

  it('may include a fixture that cannot be decoded, but no such test', async () => {
    const wide = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le');
    const { errors } = await migrateIn({ 'wide.js': wide('var a;'), 'Cart.php': wide(annotated()) });
    expect(errors.map(({ file }) => file)).toEqual(['Cart.php']);
  });

  it('may include a fixture that does not parse, unless it is named', async () => {
    const files = { 'Broken.php': '<?php class Broken extends Cart {', 'Cart.php': annotated().slice(0, -2) };
    const failed = async (paths) => (await migrateIn(files, { to: 11, paths })).errors.map(({ file }) => file);
    expect([await failed(['.']), await failed(['Broken.php'])]).toEqual([['Cart.php'], ['Broken.php']]);
  });
});

describe('a class whose parent is out of reach', () => {
  it.each([
    ['a known base', { 'Cart.php': extending('advanced_testcase', 'Cart') }],
    ['a name in snake case', { 'cart_test.php': extending('platform', 'cart_test') }],
    ['phpunit.xml', { 'phpunit.xml': suiteOf('<file>Cart.php</file>'), 'Cart.php': extending('Spec', 'Cart') }],
  ])('is a test by %s', async (_, files) => {
    expect((await migrateIn(files)).changes).toHaveLength(1);
  });

  it('is counted and named', async () => {
    const { notes } = await migrateIn(
      {
        'Cart.php': extending('Kit\\Spec', 'Cart'),
        'Till.php': extending('Kit\\Spec', 'Till'),
        'ShopTest.php': extending('Kit\\Base', 'ShopTest'),
        'SiteTest.php': extending('WP_UnitTestCase', 'SiteTest'),
      },
      { to: 11 },
    );
    expect(notes).toEqual([
      expect.stringMatching(/^Skipped 2 classes with tests: Cart, Till\. Out of reach: Kit\\Spec\. .*testBaseClasses/),
      expect.stringMatching(/^Could not check the parents of 1 class with tests: ShopTest\./),
    ]);
  });
});

it("keeps a framework's tags below any of its base classes", async () => {
  const source =
    '<?php\n/** @group shop */\nclass CartTest extends Drupal\\Tests\\shop\\ShopTestBase { function testA() { a(); } }';
  const project = createProject({ 'CartTest.php': source });
  await migrate({ cwd: project.cwd, to: 11 });
  expect(project.read('CartTest.php')).toMatch(/@group shop.*#\[Group\('shop'\)\]/s);
});

describe('a parent outside the run', () => {
  const base = (members) => testClass(members, 'Base').replace('class', 'abstract class');
  const child = (members = PASSING) => testClass(members).replace('extends TestCase', 'extends Base');
  const inherited = async (members, { own, paths = ['tests'], to = 12 } = {}) => {
    const files = { 'src/Base.php': base(members), 'tests/CartTest.php': child(own) };
    const { findings } = await migrateIn(files, { paths, from: 7, to });
    return findings.filter(({ kind }) => kind === 'inherited-fault');
  };

  it.each([
    ['function setUp() {}', 'Base.php:7'],
    ['/** @after */ function close(): void { close(); }', 'This concerns testPay().'],
  ])('hands down %s', async (members, text) => {
    expect(await inherited(members)).toMatchObject([{ test: 'CartTest', message: expect.stringContaining(text) }]);
  });

  it.each([
    ['a helper that no test calls', 'function check() { $this->assertRegExp("/a/", "a"); }', {}],
    ['a test that is overridden', 'function testPay() { $this->assertRegExp("/a/", "a"); }', {}],
    [
      'a hook that serves both',
      '/** @after */\n#[\\PHPUnit\\Framework\\Attributes\\After]\nfunction close(): void { close(); }',
      {},
    ],
    ['a tag that the target still reads', '/** @after */ function close(): void { close(); }', { to: 10 }],
    ['a file of the run', 'function setUp() {}', { paths: ['.'] }],
  ])('is not blamed for %s', async (_, members, options) => {
    expect(await inherited(members, options)).toEqual([]);
  });

  it('joins a complete run, as does the bootstrap script, and the summary names both', async () => {
    const files = {
      'phpunit.xml': suiteOf('<directory>tests</directory>').replace('<phpunit', '<phpunit bootstrap="boot.php"'),
      'boot.php': '<?php class Check extends PHPUnit_Framework_Assert {}',
      'src/Base.php': base('function setUp() {}'),
      'src/Other.php': testClass('function setUp() {}', 'Other'),
      'tests/CartTest.php': child(),
    };
    const { changes, notes } = await migrateIn(files, { paths: ['tests'], from: 5, to: 11, complete: true });
    expect(changes.map(({ file }) => file)).toEqual(['boot.php', 'src/Base.php']);
    expect(notes).toEqual(['Changed outside the given paths, since the tests need it: boot.php, src/Base.php.']);
  });
});

describe('the summary', () => {
  const notesFor = async (files, options) =>
    (await migrateIn({ 'tests/CartTest.php': annotated(), ...files }, options)).notes;

  it('says how to go further, where no target is given', async () => {
    expect(await notesFor({ 'composer.json': composer() })).toEqual([
      expect.stringContaining('beyond PHPUnit 9, pass --to'),
    ]);
  });

  it.each([
    [{ require: { php: '^7.4' } }, 'needs PHP 8.2, but composer.json requires "^7.4"'],
    [{ require: { php: '>=7.4' } }, 'also allows older ones'],
    [{ config: { platform: { php: '8.1.0' } } }, 'sets config.platform.php to 8.1.0'],
  ])('says that %j is too low', async (more, text) => {
    expect(await notesFor({ 'composer.json': composer(more) }, { to: 11 })).toEqual([expect.stringContaining(text)]);
  });

  it('points to --keep-annotations while composer.json allows 9', async () => {
    const files = { 'composer.json': composer(), 'tests/CartTest.php': testClass(`/** @group a */\n${PASSING}`) };
    expect(await notesFor(files, { to: 11 })).toEqual([expect.stringContaining('--keep-annotations')]);
    expect(await notesFor(files, { to: 11, keepAnnotations: true })).toEqual([]);
  });

  it('names changed files that phpunit.xml excludes', async () => {
    const files = {
      'phpunit.xml': suiteOf('<directory>tests</directory><exclude>tests/*/old</exclude>'),
      'tests/data/old/OldTest.php': annotated('OldTest'),
    };
    expect(await notesFor(files, { to: 9 })).toEqual([
      expect.stringContaining('1 changed file: tests/data/old/OldTest.php.'),
    ]);
  });
});

describe('composer.json', () => {
  const files = {
    'composer.json': composer(),
    'tests/CartTest.php': testClass('function testPay() { $this->prophesize(Cart::class); }'),
  };

  it('is raised by --complete, from above the given paths', async () => {
    const project = createProject(files);
    const result = await migrate({ cwd: project.cwd, paths: ['tests'], to: 11, complete: true });
    expect(project.read('composer.json')).toBe(
      composer({ 'require-dev': { 'phpspec/prophecy-phpunit': '^2.2', 'phpunit/phpunit': '^11.5' } }),
    );
    const packages = ['phpunit/phpunit', 'phpspec/prophecy-phpunit'];
    expect(result).toMatchObject({
      filesChecked: 1,
      targets: [{ packages, nextSteps: [`composer update --with-all-dependencies ${packages.join(' ')}`] }],
    });
  });

  it('gets the packages that came with the old PHPUnit, if tests use them and nothing else brings them', async () => {
    const entry = (name, prefix, require) => ({
      name,
      version: 'v1.5.2',
      require,
      autoload: { 'psr-4': { [prefix]: '' } },
    });
    const packages = [
      entry('doctrine/instantiator', 'Doctrine\\Instantiator\\'),
      entry('webmozart/assert', 'Webmozart\\Assert\\'),
      entry('symfony/yaml', 'Symfony\\Component\\Yaml\\'),
      entry('acme/kit', 'Kit\\', { 'webmozart/assert': '*' }),
    ];
    const project = createProject({
      'composer.json': composer({ require: { 'acme/kit': '*' } }),
      'composer.lock': JSON.stringify({ packages }),
      'tests/CartTest.php': testClass(
        'function testPay() { pay(new Doctrine\\Instantiator\\A(), new Webmozart\\Assert\\B()); }',
      ),
    });
    await migrate({ cwd: project.cwd, to: 11, complete: true });
    expect(JSON.parse(project.read('composer.json'))['require-dev']).toEqual({
      'doctrine/instantiator': '^1.5',
      'phpunit/phpunit': '^11.5',
    });
  });

  it('keeps PHPUnit 9 with the annotations', async () => {
    const project = createProject({ ...files, 'tests/CartTest.php': annotated() });
    await migrate({ cwd: project.cwd, to: 11, complete: true, keepAnnotations: true });
    expect(project.read('composer.json')).toContain('"^9.6 || ^11.5"');
  });

  it('is left to a command by a plain run', async () => {
    expect((await migrateIn(files, { to: 11 })).targets[0].nextSteps).toEqual([
      'composer require --dev --with-all-dependencies phpunit/phpunit:^11.5 phpspec/prophecy-phpunit:^2.2',
    ]);
  });
});

it('passes a project that is on its own version, whatever the age of its phpunit.xml', async () => {
  const { cwd } = createProject({
    'composer.json': composer(),
    'phpunit.xml': '<phpunit><filter><whitelist><directory>src</directory></whitelist></filter></phpunit>',
    'tests/CartTest.php': testClass(PASSING),
  });
  expect(await lint({ cwd, maxWarnings: 0 })).toMatchObject({ passed: true, findings: [{ kind: 'outdated-setting' }] });
});

it('takes no class of the product for a helper', async () => {
  const files = { 'src/LabTest.php': '<?php class LabTest {}', 'tests/CartTest.php': testClass(PASSING) };
  for (const more of [{}, { 'phpunit.xml': suiteOf('<directory>tests</directory>') }])
    expect((await migrateIn({ ...files, ...more }, { to: 11, complete: true })).changes).toEqual([]);
});

describe('a rename', () => {
  const helper = {
    'tests/SmokeTest.php': '<?php\n\nclass SmokeTest\n{\n}\n',
    'phpunit.xml': suiteOf('<directory>tests</directory>'),
  };
  const changesOf = async (files) =>
    (await migrateIn(files, { from: 9, to: 11, complete: true })).changes.map(
      ({ file, status }) => `${status} ${file}`,
    );

  it.each([
    ['a data file', { 'tests/services.yml': 'class: SmokeTest' }],
    ['a string that may mean it', { 'tests/CartTest.php': testClass('function testA() { find("a SmokeTest"); }') }],
    ['a file that does not parse', { 'docs/draft.php': '<?php class { new SmokeTest' }],
  ])('gives way to an exclusion for %s', async (_, files) => {
    expect((await changesOf({ ...helper, ...files })).filter((change) => !change.includes('Cart'))).toEqual([
      'modified phpunit.xml',
    ]);
  });

  it('keeps a file in a suite that would not collect its new name', async () => {
    const project = createProject({
      'phpunit.xml': suiteOf('<directory prefix="test-" suffix=".php">tests</directory><file>tests/one.php</file>'),
      'tests/test-cart-total.php': testClass(PASSING, 'CartTotalTest'),
      'tests/one.php': testClass(PASSING, 'Till'),
    });
    const { changes } = await migrate({ cwd: project.cwd, from: 9, to: 11, complete: true });
    expect(changes.map(({ file }) => file)).toEqual(['phpunit.xml', 'tests/CartTotalTest.php', 'tests/Till.php']);
    expect(project.read('phpunit.xml')).toMatch(/<directory>tests<\/directory><file>tests\/Till.php</);
  });

  it('gives way to exclusions in a suite that takes every file, and functions stay loaded', async () => {
    const project = createProject({
      'phpunit.xml': suiteOf('<directory suffix=".php">tests</directory>'),
      'tests/Cart.php': testClass(PASSING, 'Cart'),
      'tests/functions.php': '<?php function pay() { return is_int(1); }',
      'tests/settings.php': '<?php define("RATE", 1);',
    });
    const { findings } = await migrate({ cwd: project.cwd, from: 9, to: 11, complete: true });
    expect(project.read('phpunit.xml').match(/<exclude>.*?</g)).toEqual(['<exclude>tests/functions.php<']);
    expect(project.read('tests/Cart.php')).toContain("require_once __DIR__ . '/functions.php';");
    expect(findings).toMatchObject([{ message: expect.stringContaining('settings.php') }]);
  });

  it('never takes a name that is in use', async () => {
    const changes = await changesOf({ ...helper, 'tests/SmokeTestHelper.php': '<?php class SmokeTestHelper {}' });
    expect(changes).toEqual(['renamed tests/SmokeTestFixture.php']);
  });

  it("leaves a string alone that names the product's file", async () => {
    const changes = await changesOf({
      'phpunit.xml': suiteOf('<directory suffix=".php">tests</directory>'),
      'admin/menu.php': '<?php menu();',
      'tests/menu.php': testClass('function testA() { visit("menu.php"); }', 'Test_Menus'),
      'tests/site.php': testClass('function testA() { visit("menu.php"); }', 'Test_Site'),
    });
    expect(changes).toEqual(['renamed tests/Test_Menus.php']);
  });
});

it('takes no subclass of a product class for a test, whatever its name', async () => {
  const source = `<?php class form_test extends lost_form { function __construct() { parent::__construct('a'); } }
    class other_test extends advanced_testcase { function test_a() { a(); } }`;
  const { findings, changes } = await migrateIn({ 'form_test.php': source }, { to: 12, complete: true });
  expect([...findings, ...changes]).toEqual([]);
});
