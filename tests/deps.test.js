import { expect, it } from 'vitest';
import { deps } from '../src/index.ts';
import { createProject } from './support/project.js';
import { testClass } from './support/samples.js';

const project = createProject({
  'CartTest.php': testClass(`
    function testCreate() {}
    /** @depends testCreate */ function testAdd() {}
    #[PHPUnit\\Framework\\Attributes\\Depends('testAdd')] function testPay() {}
    /** @depends test"Gone */ function testLost() {}
    /** @depends testLoop */ function testLoop() {}`),
  'stock.test.ts': "it('fills', () => {});\n/** @depends fills */\nit('empties', () => {});\n",
});

it('counts the tests that a failure skips, in both languages', async () => {
  const { tests, edges } = await deps({ cwd: project.cwd });
  expect(tests.filter(({ skips }) => skips > 0).map(({ id, skips }) => [id, skips])).toEqual([
    ['CartTest::testCreate', 2],
    ['CartTest::testAdd', 1],
    ['fills', 1],
  ]);
  expect(edges.filter(({ broken }) => broken)).toMatchObject([
    { from: 'CartTest::testLost', status: 'missing' },
    { from: 'CartTest::testLoop', status: 'cycle' },
  ]);
});

it.each([
  [
    'text',
    [
      'CartTest::testCreate (its failure skips 2 tests)\n└─ CartTest::testAdd',
      '   └─ CartTest::testPay',
      '✗ test"Gone is missing',
      '✗ cycle',
    ],
  ],
  ['json', ['"version": 1', '"status": "missing"']],
  ['mermaid', ['flowchart LR', 't0 --> t1', '["test#34;Gone<br>missing"]:::broken', '-.->|cycle|']],
  ['dot', ['t0 -> t1;', '[label="test\\"Gone\\nmissing", color=red']],
])('prints it as %s', (format, parts) => {
  const { status, stdout } = project.testshift('deps', '--format', format);
  expect(status).toBe(0);
  for (const part of parts) expect(stdout).toContain(part);
});
