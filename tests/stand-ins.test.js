import { chmodSync } from 'node:fs';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import { lint, migrate } from '../src/index.ts';
import { emptyTest } from '../src/rules/lifecycle/empty-test.ts';
import { withStandIns } from '../src/rules/stand-ins/provide.ts';
import { createProject, readTree } from './support/project.js';
import { testClass } from './support/samples.js';

const SOURCE = `<?php

namespace Testshift\\StandIns;

use PHPUnit\\Framework\\Assert;
use PHPUnit\\Framework\\Attributes\\After;

trait Pantry
{
    private $jars = [];

    /** Assert that it is fresh. */
    protected static function assertFresh($food): void
    {
        Assert::assertTrue(self::smellOf($food));
    }

    protected function openJar(): void
    {
        $this->jars[] = 1;
    }

    #[After]
    protected function closeJars(): void
    {
        $this->jars = [];
    }

    private static function smellOf($food): bool
    {
        return $food !== 'fish';
    }
}
`;

// A rule of its own keeps these tests apart from what the real stand-ins hold.
beforeEach(() => {
  vi.spyOn(emptyTest, 'triggers', 'get').mockReturnValue(/assertFresh|openJar/);
  vi.spyOn(emptyTest, 'php').mockImplementation((file, context) =>
    file
      .callsMatching(/assertFresh|openJar/)
      .filter(({ scope, key }) => !context.suite.hierarchy.findMethod(scope.owner, key))
      .map((call) => ({ at: call, message: 'Gone.', fix: withStandIns(SOURCE, [call.name], call.scope, context) })),
  );
});

const testCase = (name, call, { namespace = 'Shop\\Tests', parent = 'TestCase' } = {}) =>
  `<?php\n\nnamespace ${namespace};\n\nuse PHPUnit\\Framework\\TestCase;\n\nclass ${name} extends ${parent}\n{\n    public function testIt()\n    {\n        $this->${call}('tea');\n    }\n}\n`;
const MANIFEST = JSON.stringify({
  autoload: { 'psr-4': { 'Shop\\': 'src' } },
  'autoload-dev': { 'psr-4': { 'Shop\\Tests\\': 'tests' } },
});
const options = ({ cwd }, more) => ({ cwd, to: 11, only: ['empty-test', 'stand-in'], complete: true, ...more });

describe('the support file', () => {
  it('holds only what is used, where the autoloader finds it, and grows in later runs', async () => {
    const project = createProject({
      'composer.json': MANIFEST,
      'tests/ATest.php': testCase('ATest', 'assertFresh'),
      'tests/Unit/BTest.php': testCase('BTest', 'assertFresh', { namespace: 'Shop\\Tests\\Unit' }),
    });
    expect((await migrate(options(project))).findings).toEqual([]);
    expect(project.read('tests/ATest.php')).toContain(
      'TestCase;\n\nclass ATest extends TestCase\n{\n    use PhpunitStandIns;\n\n    public',
    );
    expect(project.read('tests/Unit/BTest.php')).toContain('use Shop\\Tests\\PhpunitStandIns;');
    const first = project.read('tests/PhpunitStandIns.php');
    expect(first).toMatch(/^<\?php\n\nnamespace Shop\\Tests;\n\nuse PHPUnit\\Framework\\Assert;\n\n\/\*\*/);
    expect(first).toMatch(/\{\n {4}\/\*\* Assert that it is fresh[\s\S]*smellOf\(\$food\): bool/);
    expect(first).not.toMatch(/jars|After/);

    project.write({ 'tests/CTest.php': testCase('CTest', 'openJar') });
    await migrate(options(project, { paths: ['tests/CTest.php'] }));
    expect(project.read('tests/PhpunitStandIns.php')).toMatch(
      /Attributes\\After;[\s\S]*\{\n {4}private \$jars = \[\];\n\n {4}\/\*\* Assert[\s\S]*#\[After\]/,
    );
    expect((await migrate(options(project))).changes).toEqual([]);
    expect((await lint(options(project))).findings).toMatchObject([
      { rule: 'stand-in', message: expect.stringContaining('3 calls to stand-ins: assertFresh() 2, openJar() 1.') },
    ]);
  });

  it('is required where no autoloader is known', async () => {
    const project = createProject({ 'tests/Unit/ATest.php': testCase('ATest', 'assertFresh') });
    await migrate(options(project));
    expect(project.read('tests/Unit/ATest.php')).toContain(
      "require_once __DIR__ . '/../PhpunitStandIns.php';\n\nclass ATest extends TestCase\n{\n    use \\PhpunitStandIns;",
    );
    expect(project.read('tests/PhpunitStandIns.php')).not.toContain('namespace');
  });

  it('goes into the test folder that phpunit.xml names', async () => {
    const project = createProject({
      'composer.json': '{}',
      'phpunit.xml': '<phpunit><testsuite name="all"><directory>src/test/php</directory></testsuite></phpunit>',
      'src/test/php/ATest.php': testCase('ATest', 'assertFresh'),
    });
    await migrate(options(project));
    expect(project.read('src/test/PhpunitStandIns.php')).toContain('function assertFresh(');
  });

  it('stands once in each package', async () => {
    const inPackage = (name) => ({
      [`${name}/composer.json`]: MANIFEST.replaceAll('Shop', name),
      [`${name}/tests/ATest.php`]: testCase('ATest', 'assertFresh', { namespace: `${name}\\Tests` }),
      [`${name}/tests/BTest.php`]: testCase('BTest', 'openJar', { namespace: `${name}\\Tests` }),
    });
    const { changes } = await migrate(options(createProject({ ...inPackage('Cart'), ...inPackage('Till') })));
    expect(changes.filter(({ status }) => status === 'created').map(({ file }) => file)).toEqual([
      'Cart/tests/PhpunitStandIns.php',
      'Till/tests/PhpunitStandIns.php',
    ]);
  });

  it('is not used by a class that the package ships, which gets a copy', async () => {
    const project = createProject({
      'composer.json': MANIFEST,
      'src/Test/ShopTestCase.php': testCase('ShopTestCase', 'assertFresh', { namespace: 'Shop\\Test' }),
      'tests/bootstrap.php': '<?php',
    });
    const { changes } = await migrate(options(project));
    expect(changes.map(({ file }) => file)).toEqual(['src/Test/ShopTestCase.php']);
    expect(project.read('src/Test/ShopTestCase.php')).toContain('function smellOf');
  });

  it('overrides no inherited method', async () => {
    const files = {
      'tests/ATest.php': testCase('ATest', 'assertFresh', { parent: 'Base' }),
      'tests/Base.php':
        '<?php namespace Shop\\Tests; class Base extends \\PHPUnit\\Framework\\TestCase { function smellOf() { a(); } }',
    };
    const project = createProject(files);
    expect((await migrate(options(project))).findings).toMatchObject([{ message: 'Gone.', fix: null }]);
    expect(readTree(project.cwd)).toEqual(files);
  });

  it('is not counted on by any file if it cannot be written', async () => {
    const files = Object.fromEntries(
      [...'ABCDEFGH'].map((name) => [`${name}Test.php`, testCase(`${name}Test`, 'openJar')]),
    );
    const project = createProject(files);
    chmodSync(project.path('ATest.php'), 0o444);
    const { errors, notes } = await migrate(options(project));
    expect([errors.map(({ file }) => file), readTree(project.cwd)]).toEqual([['ATest.php'], files]);
    expect(notes).toContain('8 other files were left as they are: they have to change together with ATest.php.');
  });

  it('is written for the others if a rule fails on the file that first asked for it', async () => {
    const project = createProject({
      'ATest.php': testCase('ATest', 'openJar'),
      'BTest.php': testCase('BTest', 'openJar'),
    });
    const check = emptyTest.php.getMockImplementation();
    emptyTest.php.mockImplementation((file, context) => {
      if (/class ATest[\s\S]*use \\Phpunit/.test(file.text)) throw new Error('boom');
      return check(file, context);
    });
    const { errors, changes } = await migrate(options(project));
    expect([errors, changes].map((list) => list.map(({ file }) => file))).toEqual([
      ['ATest.php'],
      ['BTest.php', 'PhpunitStandIns.php'],
    ]);
  });

  it('is only counted by a plain migration', async () => {
    const { changes, findings } = await migrate(
      options(createProject({ 'ATest.php': testCase('ATest', 'openJar') }), { complete: false }),
    );
    expect(changes).toEqual([]);
    expect(findings).toMatchObject([{ fix: null, needsComplete: true }]);
  });
});

describe('a complete run tidies up', () => {
  const CONSECUTIVE = `    public function testPay()
    {
        $this->createMock(Countable::class)->expects($this->at(0))->method('count');
    }`;
  const run = (project, complete) => migrate({ cwd: project.cwd, from: 5, to: 11, complete });

  it('a helper that a plain run pasted, unless it has been edited', async () => {
    const project = createProject({
      'ATest.php': testClass(CONSECUTIVE, 'ATest'),
      'BTest.php': testClass(CONSECUTIVE, 'BTest'),
    });
    await run(project, false);
    project.write({ 'BTest.php': project.read('BTest.php').replace('never came', 'is missing') });
    await run(project, true);
    const declares = (name) => project.read(name).includes('function callAt(');
    expect(['ATest.php', 'BTest.php', 'PhpunitStandIns.php'].map(declares)).toEqual([false, true, true]);
  });

  it('the use of the trait in a class that inherits it', async () => {
    const children = ['A', 'B', 'C', 'D', 'E'].map((name) => [
      `${name}Test.php`,
      testClass(CONSECUTIVE, `${name}Test`).replace('extends TestCase', 'extends Zone'),
    ]);
    const project = createProject({ ...Object.fromEntries(children), 'Zone.php': testClass(CONSECUTIVE, 'Zone') });
    await run(project, true);
    expect(['ATest.php', 'Zone.php'].map((name) => project.read(name).includes('PhpunitStandIns'))).toEqual([
      false,
      true,
    ]);
  });

  it.each([
    ['goes with its last use', 'PHPUnit_Framework_TestCase', false],
    ['stays for an installed parent', 'Kit\\Base', true],
  ])("an alias to PHPUnit's old name, which %s", async (_, parent, stays) => {
    const project = createProject({
      'composer.json': '{ "autoload": { "psr-4": { "Kit\\\\": "vendor/kit" } } }',
      'vendor/kit/Base.php': '<?php namespace Kit; class Base extends \\PHPUnit_Framework_TestCase {}',
      'tests/bootstrap.php': "<?php\nclass_alias('PHPUnit\\Framework\\TestCase', 'PHPUnit_Framework_TestCase');\n",
      'tests/CartTest.php': `<?php class CartTest extends ${parent} { function testA() { a(); } }`,
    });
    await run(project, true);
    expect(project.read('tests/bootstrap.php').includes('class_alias')).toBe(stays);
  });
});
