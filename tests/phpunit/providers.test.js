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
