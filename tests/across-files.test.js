import { chmodSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { lint, migrate } from '../src/index.ts';
import { createProject, readTree } from './support/project.js';
import { annotated, migrated, testClass } from './support/samples.js';

const FILES = {
  'composer.json': '{ "autoload-dev": { "psr-4": { "App\\\\": "tests" } } }',
  'tests/Support/RatesCase.php': `<?php
namespace App\\Support;
use PHPUnit\\Framework\\TestCase as Unit;
abstract class RatesCase extends Unit {
    /** @dataProvider rates */
    public function testRate($rate) { check($rate); }
    abstract public function rates();
    protected function setUp(): void { connect(); }
}`,
  'tests/Support/Pays.php': `<?php
namespace App\\Support;
trait Pays {
    /** @expectedException \\Exception */
    public function testPays() { pay(); }
}`,
  'tests/Unit/EuroTest.php': `<?php
namespace App\\Unit;
use App\\Support\\RatesCase as Base;
class EuroTest extends Base {
    use \\App\\Support\\Pays;
    public function rates() { return [[1]]; }
    protected function setUp(): void { $this->rate = 1; }
    /** @depends testPay */
    public function testRefund() { refund(); }
}`,
};

it('gives one file the findings that a full run gives it', async () => {
  const { cwd } = createProject(FILES);
  const { findings } = await lint({ cwd, to: 11 });
  const paths = Object.keys(FILES).slice(1).sort();
  const single = await Promise.all(paths.map((path) => lint({ cwd, to: 11, paths: [path] })));
  const alone = single.flatMap((result) => result.findings);
  const isInherited = ({ kind }) => kind === 'inherited-fault';
  expect(alone.filter((finding) => !isInherited(finding))).toEqual(findings);
  // A full run reports these faults in the parent's own file.
  expect(alone.filter(isInherited).map(({ file }) => file)).toEqual(['tests/Unit/EuroTest.php']);
  expect(findings.map(({ rule }) => rule)).toEqual(
    expect.arrayContaining(['exception-annotation', 'provider-signature', 'fixture-parent-call', 'depends-missing']),
  );
});

it("finds a parent through Composer's generated maps, and never runs them", async () => {
  const project = createProject({
    'composer.json': '{}',
    'vendor/composer/autoload_psr4.php':
      "<?php\nexit(1);\nreturn array(\n    'Kit\\\\' => array($vendorDir . '/kit/src'),\n);",
    'vendor/kit/src/Spec.php': '<?php namespace Kit; class Spec extends \\PHPUnit\\Framework\\TestCase {}',
    'Cart.php': '<?php class Cart extends Kit\\Spec { /** @dataProvider rows */ function testA($a) { run(); } }',
  });
  expect((await lint({ cwd: project.cwd })).findings).toMatchObject([{ rule: 'provider-missing' }]);
});

it('reads phpunit.xml for listeners and the order of tests', async () => {
  const project = createProject({
    'phpunit.xml.dist':
      '<phpunit executionOrder="no-depends">\n<listeners><listener class="Retry"/></listeners></phpunit>',
    'tests/ATest.php': `<?php class ATest extends PHPUnit\\Framework\\TestCase {
      #[PHPUnit\\Framework\\Attributes\\Depends('testB')] function testA() { a(); } function testB() { b(); } }`,
  });
  expect((await lint({ cwd: project.cwd, paths: ['tests'], to: 10 })).findings).toMatchObject([
    { rule: 'removed-extension', file: 'phpunit.xml.dist', line: 2, message: expect.stringContaining('@retry') },
    { rule: 'depends-order' },
  ]);
});

it('names the tests that a finding in a helper concerns', async () => {
  const source = testClass(`function testA() { $this->outer(); } function testB() { b(); }
    private function outer() { $this->inner(); } private function inner() { $this->assertArraySubset([], []); }`);
  const { findings } = await migrate({ cwd: createProject({ 'CartTest.php': source }).cwd });
  expect(findings).toMatchObject([
    { test: 'CartTest::inner', message: expect.stringMatching(/This concerns testA\(\)\.$/) },
  ]);
});

it('converts a trait and its user together, however many files lie between them', async () => {
  const between = Array.from({ length: 120 }, (_, n) => [`M${n}Test.php`, annotated(`M${n}Test`)]);
  const project = createProject({
    ...Object.fromEntries(between),
    'ATest.php': testClass('use Zones;', 'ATest').replace('class ', '/** @group a */\nclass '),
    'Zones.php': '<?php trait Zones {\n/** @covers Zone */\nfunction testZone() { zone(); } }',
  });
  const { findings, changes } = await migrate({ cwd: project.cwd, to: 11 });
  expect(project.read('ATest.php')).toContain('#[CoversClass(\\Zone::class)]');
  expect([changes.length, findings]).toMatchObject([122, []]);
});

it('writes the right bytes for files that were put aside to save memory', async () => {
  const padded = (text) => Buffer.from(text.replace('pay();', `pay(); // \xe9${' '.repeat(3e6)}`), 'latin1');
  const names = Array.from({ length: 7 }, (_, n) => `A${n}Test`);
  const project = createProject(Object.fromEntries(names.map((name) => [`${name}.php`, padded(annotated(name))])));
  expect((await migrate({ cwd: project.cwd })).fixed.map(({ line }) => line)).toEqual(names.map(() => 7));
  expect(names.filter((name) => !readFileSync(project.path(`${name}.php`)).equals(padded(migrated(name))))).toEqual([]);
});

describe('a provider and its override', () => {
  const options = { to: 11, only: ['provider-signature'] };

  it('turn static together', async () => {
    const project = createProject(FILES);
    await migrate({ ...options, cwd: project.cwd });
    expect(project.read('tests/Support/RatesCase.php')).toContain('abstract public static function rates()');
    expect(project.read('tests/Unit/EuroTest.php')).toContain('public static function rates()');
  });

  it('both stay if one is outside the run', async () => {
    const project = createProject(FILES);
    const { findings } = await migrate({ ...options, cwd: project.cwd, paths: ['tests/Support'] });
    expect(findings[0].message).toContain('has to change tests/Unit/EuroTest.php too');
    expect(readTree(project.cwd)).toEqual(FILES);
  });

  it('both stay if one cannot be written', async () => {
    const project = createProject(FILES);
    chmodSync(project.path('tests/Unit/EuroTest.php'), 0o444);
    const { errors } = await migrate({ ...options, cwd: project.cwd });
    expect(errors.map(({ message }) => message)).toEqual([
      expect.stringContaining('has to change together with tests/Unit/EuroTest.php'),
      expect.stringContaining('read-only'),
    ]);
    expect(readTree(project.cwd)).toEqual(FILES);
  });
});

describe('a provider that many classes override', () => {
  const family = (valueIn) => ({
    'Base.php': '<?php abstract class Base extends PHPUnit\\Framework\\TestCase { abstract public function rows(); }',
    ...Object.fromEntries(
      Array.from({ length: 45 }, (_, n) => [
        `Case${n}Test.php`,
        `<?php class Case${n}Test extends Base {
    public function rows() { return [[${valueIn(n)}]]; }
    /** @dataProvider rows */
    public function testRow($row) { check($row); }
}`,
      ]),
    ),
  });
  const options = { to: 11, only: ['provider-signature'] };

  it('turns static in all of them', async () => {
    const { cwd } = createProject(family((n) => n));
    expect((await migrate({ cwd, ...options })).findings).toEqual([]);
    const texts = Object.values(readTree(cwd));
    expect(texts.filter((text) => text.includes('public static function rows'))).toHaveLength(46);
  });

  it('stays in all if some need an instance, and each of those is told its own reason', async () => {
    const { cwd } = createProject(family((n) => (n === 20 || n === 40 ? `$this->rate${n}` : n)));
    const { changes, findings } = await migrate({ cwd, ...options });
    const reasonIn = (name) => /in the way: (.*?)\. /.exec(findings.find(({ file }) => file === name).message)[1];
    expect(changes).toEqual([]);
    expect(findings).toHaveLength(45);
    expect(['Case0Test.php', 'Case20Test.php', 'Case40Test.php'].map(reasonIn)).toEqual([
      'Case20Test::rows() uses $this->rate20',
      'Case20Test::rows() uses $this->rate20',
      'Case40Test::rows() uses $this->rate40',
    ]);
  });
});

it.each([
  ['Stocked', ['hook-order']],
  ['PhpunitStandIns', []],
])('takes a hook in the trait %s for one that PHPUnit 5 ran: %j', async (trait, rules) => {
  const { cwd } = createProject({
    [`${trait}.php`]: `<?php trait ${trait} { #[PHPUnit\\Framework\\Attributes\\Before] function stock() { stock(); } }`,
    'CartTest.php': `<?php class CartTest extends PHPUnit\\Framework\\TestCase { use ${trait}; function setUp(): void { open(); } }`,
  });
  const { findings } = await migrate({ cwd, from: 5, to: 11, only: ['hook-order'] });
  expect(findings.map(({ rule }) => rule)).toEqual(rules);
});

it("marks no test for a parent's mock that becomes a stub once its old builder call is gone", async () => {
  const project = createProject({
    'tests/ApiTest.php': `<?php
class ApiTest extends ZoneCase {
    public function testPings() { $this->assertNull($this->client()->ping()); }
}`,
    // Far enough down the list to be migrated after its child.
    ...Object.fromEntries([...'BCDEF'].map((name) => [`tests/${name}.php`, '<?php'])),
    'tests/ZoneCase.php': `<?php
class Client { public function ping() {} }
abstract class ZoneCase extends PHPUnit\\Framework\\TestCase {
    protected function client() { return $this->getMockBuilder(Client::class)->setMethods(['ping'])->getMock(); }
}`,
  });
  await migrate({ cwd: project.cwd, from: 9, to: 13 });
  expect(project.read('tests/ZoneCase.php')).toContain('getStub()');
  expect(project.read('tests/ApiTest.php')).not.toContain('AllowMockObjectsWithoutExpectations');
});
