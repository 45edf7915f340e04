// What outcomes.test.js cannot compare: tests whose name in the log changes, and suites that are on 11 already.
import { describe, expect, it } from 'vitest';
import { migrate } from '../../src/index.ts';
import { runPhpunit } from '../support/phpunit.js';
import { createProject } from '../support/project.js';

const testClass = (members) =>
  `<?php\n\nclass CartTest extends PHPUnit\\Framework\\TestCase\n{\n${members.join('\n')}}\n`;
const provided = (name, body) => `    /** @dataProvider ${name}Rows */
    public function test${name}(int $n) { $this->assertSame(1, $n); }

    public function ${name}Rows() { ${body} }\n`;
const byMethod = ({ outcomes }) =>
  Object.entries(outcomes)
    .map(([test, outcome]) => `${/test[A-Z]\w+/.exec(test)} ${outcome}`)
    .sort();

describe('providers without sets', () => {
  const files = {
    'CartTest.php': testClass([
      provided('Empty', 'return [];'),
      provided('Unlucky', 'if (PHP_INT_SIZE > 1) { return []; } return [[1]];'),
      provided('Lucky', 'if (PHP_INT_SIZE < 1) { return; } yield [1]; yield [2];'),
      provided('Extension', "if (!extension_loaded('absent')) { return []; } return [[1]];"),
      provided('Skipping', "if (PHP_INT_SIZE > 1) { $this->markTestSkipped('too wide'); } return [[1]];"),
      provided('Unnamed', "return ['' => [1], 'empty' => [2]];"),
    ]),
  };

  it.each([10, 11, 12, 13])('skip their tests on PHPUnit %i as they did', async (to) => {
    const project = createProject(files);
    const before = byMethod(runPhpunit(project, 9));
    expect(before.filter((line) => line.endsWith('skipped'))).toHaveLength(4);
    const { findings } = await migrate({ cwd: project.cwd, from: 9, to, complete: true });
    const after = runPhpunit(project, to, { args: ['--display-skipped'] });
    expect(byMethod(after), after.output).toEqual(before);
    expect(after.output).toContain('too wide');
    expect(findings.filter(({ severity }) => severity !== 'notice')).toEqual([]);
  });
});

it('leaves a named key that skips an optional parameter, in a suite that is on 11', async () => {
  const project = createProject({
    'composer.json': '{ "require-dev": { "phpunit/phpunit": "^11.5" } }',
    'CartTest.php': testClass([
      `    #[PHPUnit\\Framework\\Attributes\\DataProvider('rows')]
    public function testRow($a, $b = 2, $c = 3) { $this->assertSame([1, 2, 4], [$a, $b, $c]); }

    public static function rows() { return [['a' => 1, 'c' => 4]]; }\n`,
    ]),
  });
  expect(await migrate({ cwd: project.cwd, unsafe: true })).toMatchObject({ changes: [], findings: [] });
  expect(runPhpunit(project, 11).status).toBe(0);
});

it.each([11, 13])('overrides the tests of an installed parent for PHPUnit %i', async (to) => {
  const project = createProject({
    'composer.json': '{ "autoload": { "psr-4": { "Kit\\\\": "vendor/kit" } } }',
    'bootstrap.php': "<?php require __DIR__ . '/vendor/kit/StoreCase.php';",
    'vendor/kit/StoreCase.php': `<?php namespace Kit;
abstract class StoreCase extends \\PHPUnit\\Framework\\TestCase {
    /** @dataProvider sizes */
    public function testSize(int $size, $unit = 'kg'): void { $this->assertSame(1, $size); }
    public function sizes() { return [[1], [2]]; }
    /** @expectedException \\LogicException */
    public function testRefusal() { throw new \\LogicException(); }
}`,
    'CartTest.php': '<?php\n\nclass CartTest extends Kit\\StoreCase\n{\n}\n',
  });
  const before = byMethod(runPhpunit(project, 7));
  await migrate({ cwd: project.cwd, from: 7, to, complete: true });
  const after = runPhpunit(project, to);
  expect(before).toEqual(['testRefusal passed', 'testSize failed', 'testSize passed']);
  expect(byMethod(after), after.output).toEqual(before);
});

it('takes keys and surplus values that it cannot see from a log', async () => {
  const project = createProject({
    'CartTest.php': testClass([
      provided('Keys', "return array_chunk(array_flip(['zero', 'one']), 1, true);"),
      provided('Surplus', 'return array_chunk([1, 2], 2);'),
    ]),
  });
  const options = { cwd: project.cwd, from: 9, to: 13, complete: true };
  const before = byMethod(runPhpunit(project, 9));
  await migrate(options);
  const blind = runPhpunit(project, 13, { args: ['--log-events-text', 'events.txt'] });
  expect(blind.output).toContain('Unknown named parameter');
  expect(blind.output).toContain('more arguments');
  await migrate({ ...options, evidence: ['13.xml', 'events.txt'] });
  const after = runPhpunit(project, 13);
  expect(byMethod(after)).toEqual(before);
  expect(after.output).not.toContain('more arguments');
});

it('keeps a run green in which a test depends on one that is gone', async () => {
  const project = createProject({
    'CartTest.php': testClass([
      '    /** @depends testRemoved */\n    public function testOrphan($cart) { $this->fail(); }\n',
    ]),
  });
  expect(runPhpunit(project, 9).status).toBe(0);
  const { findings } = await migrate({ cwd: project.cwd, from: 9, to: 11, complete: true });
  expect(runPhpunit(project, 11)).toMatchObject({ status: 0, outcomes: { 'CartTest::testOrphan': 'skipped' } });
  expect(findings).toMatchObject([{ test: 'CartTest::testOrphan', severity: 'notice' }]);
});
