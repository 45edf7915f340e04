// The rows that the suites in data/ cannot hold: those that need a process of their own, a file mode, or PHPUnit 10
// to start from, and those that only have a finding.
import { expect, it } from 'vitest';
import { migrate } from '../../src/index.ts';
import { runPhpunit } from '../support/phpunit.js';
import { createProject } from '../support/project.js';
import { testClass } from '../support/samples.js';

const doc = (...tags) => `/**\n${tags.map((tag) => ` * @${tag}\n`).join('')} */\n`;
const withClassDoc = (source, ...tags) => source.replace('class ', `${doc(...tags)}class `);
const ends = (project, major, args) => runPhpunit(project, major, { args }).outcomes;

const STATE = 'public static $leak = 0;\n';
const leaks = (head = '') =>
  `${head}function testLeaks() { $this->assertSame(1, self::$leak = $GLOBALS['leak'] = 1); }\n`;
const sees = (value, where = 'self::$leak') =>
  `function testSees() { $this->assertSame(${value}, ${where}); }\nfunction testTwin() { $this->assertNotSame(${value}, ${where}); }`;
const PASSES = { 'CartTest::testLeaks': 'passed', 'CartTest::testSees': 'passed', 'CartTest::testTwin': 'failed' };
const inParent = "$GLOBALS['parent'] ?? 0";

const METADATA = [
  [
    'runInSeparateProcess',
    9,
    testClass(STATE + leaks(doc('runInSeparateProcess', 'preserveGlobalState disabled')) + sees(0)),
  ],
  [
    'runTestsInSeparateProcesses',
    9,
    withClassDoc(testClass(STATE + leaks() + sees(0)), 'runTestsInSeparateProcesses', 'preserveGlobalState disabled'),
  ],
  [
    'runClassInSeparateProcess',
    9,
    withClassDoc(
      testClass(STATE + leaks() + sees(0, inParent)),
      'runClassInSeparateProcess',
      'preserveGlobalState disabled',
    ),
  ],
  [
    'excludeGlobalVariableFromBackup',
    10,
    testClass(
      STATE +
        leaks(doc('backupGlobals enabled', 'excludeGlobalVariableFromBackup leak')) +
        sees(1, "$GLOBALS['leak'] ?? 0"),
    ),
  ],
  [
    'excludeStaticPropertyFromBackup',
    10,
    testClass(
      STATE + leaks(doc('backupStaticProperties enabled', 'excludeStaticPropertyFromBackup CartTest leak')) + sees(1),
    ),
  ],
  ['medium', 9, withClassDoc(testClass(STATE + leaks() + sees(1)), 'medium'), ['--group', 'medium']],
  [
    'usesDefaultClass',
    9,
    withClassDoc(testClass(STATE + leaks(doc('uses ::testSees')) + sees(1)), 'usesDefaultClass CartTest'),
  ],
];

it.each(METADATA.flatMap(([tag, ...rest]) => [10, 11].map((to) => [tag, to, ...rest])))(
  '@%s keeps its effect on PHPUnit %i',
  async (tag, to, from, source, args = []) => {
    const project = createProject({
      'CartTest.php': source,
      'bootstrap.php': "<?php if (isset($_SERVER['argv'][1])) $GLOBALS['parent'] = 1;",
    });
    expect(ends(project, from, args)).toEqual(PASSES);
    await migrate({ cwd: project.cwd, from, to });
    const { outcomes, output } = runPhpunit(project, to, { args });
    expect(project.read('CartTest.php')).not.toContain(`@${tag}`);
    expect(outcomes).toEqual(PASSES);
    expect(output).not.toMatch(/PHPUnit (test runner )?(Deprecation|Warning)/i);
  },
);

it.each([10, 11].flatMap((to) => ['', 'clone ', 'shallowClone '].map((option) => [option, to])))(
  '@depends %sClass::class still waits for the class on PHPUnit %i',
  async (option, to) => {
    const project = createProject({
      'ATest.php': testClass(
        `${doc(`depends ${option}ZTest::class`)}function testA() { $this->assertSame(1, ZTest::$leak); }`,
        'ATest',
      ),
      'ZTest.php': testClass(STATE + leaks(), 'ZTest'),
    });
    const passed = { 'ATest::testA': 'passed', 'ZTest::testLeaks': 'passed' };
    expect(ends(project, 9)).toEqual(passed);
    await migrate({ cwd: project.cwd, from: 9, to });
    expect([project.read('ATest.php'), ends(project, to)]).toEqual([
      expect.stringContaining('#[DependsOnClass'),
      passed,
    ]);
  },
);

it.each(['FileNotIsReadable', 'FileNotIsWritable', 'DirectoryNotIsReadable', 'DirectoryNotIsWritable'])(
  'assert%s keeps both outcomes',
  async (name) => {
    // root may read and write anything on disk, so the modes come from a stream wrapper.
    const kind = name.startsWith('File') ? '0100000' : '0040000';
    const project = createProject({
      'bootstrap.php': `<?php class Modes { public $context; function url_stat($url) { return ['mode' => ${kind} | octdec(substr($url, 7)), 'uid' => 4242, 'gid' => 4242]; } }
        stream_wrapper_register('mode', 'Modes');`,
      'CartTest.php': testClass(
        `function testShut() { $this->assert${name}('mode://000'); }\nfunction testOpen() { $this->assert${name}('mode://777'); }`,
      ),
    });
    const expected = { 'CartTest::testShut': 'passed', 'CartTest::testOpen': 'failed' };
    expect(ends(project, 8)).toEqual(expected);
    await migrate({ cwd: project.cwd, from: 8, to: 11 });
    expect(ends(project, 11)).toEqual(expected);
  },
);

it.each([
  ['readAttribute', 8, 9, "$this->assertSame(1, $this->readAttribute($this, 'one'));"],
  [
    'assertEqualXMLStructure',
    9,
    10,
    "$a = (new DOMDocument())->createElement('a'); $this->assertEqualXMLStructure($a, $a);",
  ],
  ['prophesize', 8, 10, '$this->assertNotNull($this->prophesize(Countable::class));'],
  ['assertStringNotMatchesFormatFile', 9, 12, "$this->assertStringNotMatchesFormatFile(__FILE__, 'a');"],
  ['getMockForTrait', 9, 12, "$this->assertNotNull($this->getMockForTrait('Some'));"],
])('%s() passes on PHPUnit %i, is gone from %i, and is named', async (_, from, to, body) => {
  const project = createProject({
    'CartTest.php': `${testClass(`public $one = 1;\nfunction testIt() { ${body} }`)}trait Some {}`,
  });
  expect(ends(project, from)).toEqual({ 'CartTest::testIt': 'passed' });
  const { findings } = await migrate({ cwd: project.cwd, from, to });
  expect(findings).toMatchObject([{ rule: 'removed-api', severity: 'error', test: 'CartTest::testIt' }]);
  expect(runPhpunit(project, to).output).toContain('Call to undefined method');
});
