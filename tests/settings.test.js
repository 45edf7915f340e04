import { describe, expect, it } from 'vitest';
import { lint, migrate } from '../src/index.ts';
import { createProject } from './support/project.js';
import { annotated, testClass } from './support/samples.js';

const composer = (constraint) => JSON.stringify({ 'require-dev': { 'phpunit/phpunit': constraint } });
const lintIn = (files, options) => lint({ cwd: createProject(files).cwd, ...options });
const rulesOf = ({ findings }) => findings.map(({ rule }) => rule);

describe('the target', () => {
  it.each([
    ['^9.5', undefined, { to: '9.5', from: null }],
    ['~4.8 || ^5.7', undefined, { to: '6.0', from: '4.8' }],
    ['>=7.5,<9', 11, { to: '11.5', from: '7.5' }],
    ['10.5.*@dev', undefined, { to: '10.5' }],
    ['^9.6 | ^11', undefined, { to: '9.6', keepAnnotations: true }],
    ['^9.6 | ^11', 11, { to: '11.5', keepAnnotations: false }],
    ['dev-main', undefined, { to: '9.6', reason: expect.stringContaining('"dev-main", which names no version') }],
    ['*', undefined, { to: '9.6', reason: expect.stringContaining('"*", which names no version') }],
    ['^9.6', '^11.2', { to: '11.2' }],
    ['^9.6', '12.*', { to: '12.5' }],
  ])('follows %s with --to %s', async (constraint, to, expected) => {
    const { targets } = await lintIn(
      { 'composer.json': composer(constraint), 'tests/CartTest.php': annotated() },
      { to },
    );
    expect(targets).toMatchObject([expected]);
  });

  const listed = (key, version) => JSON.stringify({ [key]: [{ name: 'phpunit/phpunit', version }] });
  const lock = (version) => ({ 'composer.lock': listed('packages-dev', version) });
  const installed = (version) => ({ 'vendor/composer/installed.json': listed('packages', version) });
  const bridged = {
    'phpunit.xml': '<phpunit><php><server name="SYMFONY_PHPUNIT_VERSION" value="8.5"/></php></phpunit>',
  };

  it.each([
    ['the lock', '*', lock('10.5.3'), undefined, { to: '10.5', reason: 'locked in composer.lock', from: null }],
    ['vendor before the lock', '^10.0', { ...lock('10.1.0'), ...installed('10.4.2') }, undefined, { to: '10.4' }],
    ['the lowest of several majors', '^8.5 || ^9.6', installed('9.6.3'), undefined, { to: '8.5' }],
    ['what is installed as its start', '^7.5 || ^9.6', installed('9.6.3'), 11, { from: '9.6' }],
    ['what another package brings', undefined, installed('v9.5.1'), undefined, { to: '9.5' }],
    ["the bridge's version", undefined, bridged, 11, { from: '8.5' }],
    ['composer.json before the bridge', '^9.6', bridged, 11, { from: '9.6' }],
  ])('takes %s', async (_, constraint, files, to, expected) => {
    const project = { 'composer.json': composer(constraint), 'tests/CartTest.php': annotated(), ...files };
    expect((await lintIn(project, { to })).targets).toMatchObject([expected]);
  });

  it('is that of the nearest composer.json, for each package', async () => {
    const { targets } = await lintIn({
      'a/composer.json': composer('^8.5'),
      'a/CartTest.php': annotated(),
      'b/composer.json': composer('^11.5'),
      'b/CartTest.php': annotated(),
    });
    expect(targets.map(({ to }) => to)).toEqual(['8.5', '11.5']);
  });

  it("is the project's for a parent in vendor, unless the run is about that package", async () => {
    const files = {
      'composer.json': JSON.stringify({
        'require-dev': { 'phpunit/phpunit': '^11.5' },
        autoload: { 'psr-4': { 'Kit\\': 'vendor/kit' } },
      }),
      'vendor/kit/composer.json': composer('^7.5'),
      'vendor/kit/Spec.php':
        '<?php namespace Kit; abstract class Spec extends \\PHPUnit\\Framework\\TestCase { function setUp() { $this->getName(); } }',
      'tests/CartTest.php': '<?php class CartTest extends Kit\\Spec { function testIt() { $this->assertTrue(true); } }',
    };
    const { errors, findings } = await migrate({ cwd: createProject(files).cwd, from: 9 });
    expect([errors, findings]).toMatchObject([[], [{ message: expect.stringContaining('Spec') }]]);
    expect((await lintIn(files, { paths: ['vendor/kit/Spec.php'] })).targets).toMatchObject([{ to: '7.5' }]);
  });

  it('is not taken from outside the repository that a file is in', async () => {
    const { targets } = await lintIn({
      'composer.json': composer('^8.5'),
      'own/composer.json': '{}',
      'own/tests/CartTest.php': annotated(),
      'submodule/.git': 'gitdir: elsewhere',
      'submodule/tests/CartTest.php': annotated(),
    });
    expect(targets.map(({ to }) => to)).toEqual(['8.5', '9.6']);
  });

  it('comes with the steps that testshift does not take', async () => {
    const project = createProject({
      'composer.json': composer('^7.5'),
      'phpunit.xml': '<phpunit/>',
      'CartTest.php': annotated(),
    });
    expect((await migrate({ cwd: project.cwd, to: 11 })).targets[0].nextSteps).toEqual([
      'composer require --dev --with-all-dependencies phpunit/phpunit:^11.5',
      'vendor/bin/phpunit --migrate-configuration',
    ]);
    expect(project.read('composer.json')).toBe(composer('^7.5'));
  });
});

describe('testshift.json', () => {
  const withSettings = (settings) => ({ 'testshift.json': JSON.stringify(settings), 'old/CartTest.php': annotated() });

  it('gives way to options', async () => {
    const files = withSettings({ to: 8, skip: ['exception-annotation'] });
    expect(await lintIn(files)).toMatchObject({
      findings: [],
      targets: [{ to: '8.5', reason: 'set by testshift.json' }],
    });
    expect(await lintIn(files, { to: 10, only: ['exception-annotation'] })).toMatchObject({
      passed: false,
      targets: [{ to: '10.5' }],
    });
  });

  it.each(['old', 'old/', './old/**', 'old\\CartTest.php', '*Test.php'])('excludes %s', async (pattern) => {
    expect((await lintIn(withSettings({ exclude: [pattern] }))).filesChecked).toBe(0);
  });

  it('can lie elsewhere, and takes further exclusions', async () => {
    const files = {
      'ci/shift.json': '{"to": 12, "exclude": ["BTest.php"]}',
      ...Object.fromEntries(['ATest', 'BTest', 'CTest'].map((name) => [`ci/${name}.php`, annotated(name)])),
    };
    expect(await lintIn(files, { config: 'ci/shift.json', alsoExclude: ['ci/CTest.php'] })).toMatchObject({
      filesChecked: 1,
      targets: [{ to: '12.5' }],
    });
    await expect(lintIn(files, { config: 'shift.json' })).rejects.toThrow('shift.json does not exist');
  });

  it('selects by kind', async () => {
    const files = {
      'BaseTest.php': '<?php abstract class BaseTest extends PHPUnit\\Framework\\TestCase {}',
      'BTest.php': testClass('function testA() { a(); }'),
    };
    const kinds = async (settings) =>
      (await lintIn({ ...files, 'testshift.json': JSON.stringify({ to: 11, ...settings }) })).findings.map(
        ({ kind }) => kind,
      );
    expect(await kinds({ only: ['abstract-test-file'] })).toEqual(['abstract-test-file']);
    expect(await kinds({ only: ['test-class-name'], skip: ['abstract-test-file'] })).toEqual(['class-unlike-file']);
  });

  it('names more base classes', async () => {
    const files = { 'Cart.php': annotated('Cart').replace('extends TestCase', 'extends Vendor\\Spec') };
    expect((await lintIn(files)).findings).toMatchObject([{ fix: null }]);
    const settings = JSON.stringify({ testBaseClasses: ['Vendor\\Spec'] });
    expect((await lintIn({ ...files, 'testshift.json': settings })).findings).toMatchObject([{ fix: 'safe' }]);
  });

  it.each([
    [{ exclud: [] }, 'testshift.json: there is no setting "exclud". Did you mean exclude?'],
    [{ skip: ['empty-tests'] }, 'Did you mean empty-test?'],
    [{ unsafe: 'yes' }, '"unsafe" must be boolean'],
    [{ to: 99 }, 'from 6 to 13'],
    [[], 'must hold a JSON object'],
  ])('refuses %j', async (settings, message) => {
    await expect(lintIn(withSettings(settings))).rejects.toThrow(message);
  });
});

describe('suppression comments', () => {
  const late = 'pay();\n$this->expectException(Exception::class);';
  it.each([
    ['no comment', `function testA() {\n${late} }\nfunction testB() {}`, ['late-expectation', 'empty-test']],
    [
      'a doc block',
      `/** testshift-ignore late-expectation */\nfunction testA() {\n${late} }\nfunction testB() {}`,
      ['empty-test'],
    ],
    [
      'the line above',
      `function testA() {\n${late.replace('\n', '\n// testshift-ignore late-expectation, empty-test\n')} }\nfunction testB() {}`,
      ['empty-test'],
    ],
    ['another rule', '// testshift-ignore late-expectation\nfunction testB() {}', ['empty-test']],
    ['the file', `function testA() {\n${late} }\n// testshift-ignore-file\nfunction testB() {}`, []],
    ['a string', 'const A = "testshift-ignore-file";\nfunction testB() {}', ['empty-test']],
  ])('in %s', async (_, members, expected) => {
    expect(rulesOf(await lintIn({ 'CartTest.php': testClass(members) }))).toEqual(expected);
  });

  it("in a class's doc block turn off the fix", async () => {
    const source = annotated().replace('class Cart', '/** testshift-ignore exception-annotation */\nclass Cart');
    expect((await migrate({ cwd: createProject({ 'CartTest.php': source }).cwd })).changes).toEqual([]);
  });
});

describe('the baseline', () => {
  it('lets old findings pass wherever they move, and fails new ones', async () => {
    const project = createProject({ 'tests/CartTest.php': annotated() });
    expect(project.testshift('lint', '--update-baseline').status).toBe(0);
    expect(JSON.parse(project.read('testshift-baseline.json'))).toEqual({
      version: 1,
      findings: [{ file: 'tests/CartTest.php', rule: 'exception-annotation', test: 'CartTest::testPay', count: 1 }],
    });
    project.write({ 'tests/CartTest.php': annotated().replace('\n', '\n\n\n') });
    expect(await lint({ cwd: project.path('tests') })).toMatchObject({ passed: false });
    project.git('init');
    expect(await lint({ cwd: project.path('tests') })).toMatchObject({ passed: true, baselined: 1 });
    project.write({ 'tests/NewTest.php': annotated('NewTest') });
    expect((await lint({ cwd: project.cwd })).findings).toMatchObject([{ file: 'tests/NewTest.php' }]);
  });

  it('keeps the entries of files that an update does not look at', async () => {
    const project = createProject({ 'ATest.php': annotated('ATest'), 'BTest.php': annotated('BTest') });
    for (const path of ['BTest.php', 'ATest.php']) await lint({ cwd: project.cwd, paths: [path], baseline: 'update' });
    expect(JSON.parse(project.read('testshift-baseline.json')).findings.map(({ file }) => file)).toEqual([
      'ATest.php',
      'BTest.php',
    ]);
  });

  it.each([
    ['{"version": 2}', 'needs a newer testshift'],
    ['{"version": 1, "findings": [{}]}', 'is no baseline'],
    ['<<<<<<< HEAD', 'not valid JSON'],
  ])('refuses %s', async (text, message) => {
    await expect(lintIn({ 'testshift-baseline.json': text, 'CartTest.php': annotated() })).rejects.toThrow(message);
  });
});
