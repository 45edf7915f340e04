import { describe, expect, it } from 'vitest';
import { verify } from '../../src/index.ts';
import { runPhpunit } from '../support/phpunit.js';
import { createProject } from '../support/project.js';
import { testClass } from '../support/samples.js';

const SOURCE = testClass(`    /** @expectedException \\DomainException */
    public function testPay()
    {
        $cents = $this->check(1);
        $this->check(
            -$cents
        );
    }

    /**
     * @expectedException \\DomainException
     * @testWith [1, 1, -1]
     *           [1, -1, 1]
     */
    public function testEarliest($a, $b, $c)
    {
        $this->check($a);
        $this->check($b);
        $this->check($c);
    }

    public function testReceipt()
    {
        $this->assertContains('b', $this->check('abc'));
        $this->assertContains('c', $this->check('abc'));
        $this->assertContains('c', $this->check(['c']));
    }

    private function check($value)
    {
        if ($value === -1) {
            throw new \\DomainException();
        }
        return $value;
    }`);

function failingRun() {
  const project = createProject({ 'CartTest.php': SOURCE });
  runPhpunit(project, 8, { log: 'old.xml' });
  runPhpunit(project, 9, { log: 'failing.xml' });
  return project.write({ 'failing.xml': project.read('failing.xml').replaceAll(project.cwd, 'C:\\builds\\app') });
}

describe('--evidence', () => {
  it('leads from a failing run to one that verify accepts', () => {
    const project = failingRun();
    expect(project.testshift('verify', 'old.xml', 'failing.xml').status).toBe(1);
    expect(project.testshift('migrate', '--evidence', 'failing.xml').stderr).toContain('Another round will help');
    const expectation = '$this->expectException(\\DomainException::class);\n        ';
    expect(project.read('CartTest.php')).toContain(`check(1);\n        ${expectation}$this->check(\n`);
    expect(project.read('CartTest.php')).toContain(`check($a);\n        ${expectation}$this->check($b);`);

    runPhpunit(project, 9, { log: 'second.xml' });
    const { stderr } = project.testshift('migrate', '--evidence', 'failing.xml', '--evidence', 'second.xml');
    expect(stderr).toContain('failing.xml no longer fits the source');
    runPhpunit(project, 9, { log: 'new.xml' });
    expect(project.testshift('verify', 'old.xml', 'new.xml').status).toBe(0);

    project.write({ 'CartTest.php': project.read('CartTest.php').replace('testPay', 'pay') });
    runPhpunit(project, 9, { log: 'new.xml' });
    expect(project.testshift('verify', 'old.xml', 'new.xml')).toMatchObject({
      status: 1,
      stdout: 'Vanished (1)\n  CartTest::testPay\n\n',
    });
  });

  it('lets a fault in the arranging code fail the test', () => {
    const project = failingRun();
    project.testshift('migrate', '--evidence', 'failing.xml');
    project.write({ 'CartTest.php': project.read('CartTest.php').replace('check(1)', 'check(-1)') });
    expect(runPhpunit(project, 9).outcomes['CartTest::testPay']).toBe('failed');
  });
});

describe('verify', () => {
  const project = createProject({
    'CartTest.php': testClass(`
      /** @dataProvider rows */
      #[PHPUnit\\Framework\\Attributes\\DataProvider('rows')]
      function testRows($a) { $this->assertSame(1, $a); }
      static function rows() { return [[1], 'a "name"' => [1], 'bad' => [2]]; }
      function testRisky() {}`)
      .replace('use ', 'namespace App;\nuse ')
      .replace('#[', '#[\\'),
  });

  it.each([5, 7, 8, 10, 11, 12, 13])('matches the log of PHPUnit %i with that of 9', async (major) => {
    for (const version of [9, major]) runPhpunit(project, version);
    expect(await verify(project.path('9.xml'), project.path(`${major}.xml`))).toMatchObject({
      differences: [],
      unchanged: 4,
    });
  });
});

describe('verify, on tests that do not run', () => {
  const rows = `/**
       * @dataProvider rows
       * @requires extension none
       */
      #[\\PHPUnit\\Framework\\Attributes\\DataProvider('rows')]
      #[\\PHPUnit\\Framework\\Attributes\\RequiresPhpExtension('none')]
      function testRows($a) { $this->assertSame(1, $a); }
      static function rows() { return [[1], [2]]; }
      function testPlain() { $this->assertTrue(true); }`;
  const hook = (code) => `static function setUpBeforeClass(): void { ${code} }\n${rows}`;
  const files = {
    'ATest.php': testClass(hook('self::markTestSkipped("no server");'), 'ATest'),
    'BTest.php': testClass(rows, 'BTest'),
  };

  it.each([10, 11, 12, 13])('finds them still skipped on PHPUnit %i', async (major) => {
    const project = createProject(files);
    for (const version of [9, major]) runPhpunit(project, version);
    expect((await verify(project.path('9.xml'), project.path(`${major}.xml`))).differences).toEqual([]);
  });

  it.each([10, 13])('reads from the events of PHPUnit %i why a class did not run, and what is risky', async (major) => {
    const project = createProject({ ...files, 'CTest.php': testClass(hook(''), 'CTest') });
    runPhpunit(project, 9);
    project.write({
      'BTest.php': files['BTest.php'].replace('$this->assertTrue', 'ob_start(); $this->assertTrue'),
      'CTest.php': testClass(hook('throw new \\Exception("no table");'), 'CTest'),
    });
    runPhpunit(project, major, { args: ['--log-events-text', 'events.txt'] });
    const logs = [9, major].map((version) => project.path(`${version}.xml`));
    const { differences, weakened } = await verify(...logs, { events: project.path('events.txt') });
    expect(differences).toContainEqual(
      expect.objectContaining({ kind: 'now-fails', test: 'CTest::testPlain', message: 'no table' }),
    );
    expect(weakened).toMatchObject([{ kind: 'now-risky', test: 'BTest::testPlain' }]);
  });
});
