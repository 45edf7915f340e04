import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { migrate, verify } from '../src/index.ts';
import { readLog } from '../src/junit/read-log.ts';
import { createProject, REPOSITORY } from './support/project.js';

const ALL = ['Declined', 'Message card (no. 1)', 'MessageRegExp #^the\\s#i', 'Code 7'];
const CASES = [
  ['passes by class', ['Declined'], "new Declined('x')"],
  ['passes by subclass', ['Error'], "new Declined('x')"],
  ['passes by all', ALL, "new Declined('The card (no. 1) failed', 7)"],
  ['passes by inline message', ['Declined it\'s "off"'], 'new Declined(`so it\'s "off"`)'],
  ['fails by class', ['Declined'], "new RangeError('x')"],
  ['fails by class among all', ALL, "Object.assign(new Error('The card (no. 1)'), { code: 7 })"],
  ['fails by message', ALL, "new Declined('The card no. 1', 7)"],
  ['fails by pattern', ALL, "new Declined('A card (no. 1)', 7)"],
  ['fails by code', ALL, "new Declined('The card (no. 1)', 8)"],
  ['fails without exception', ['Declined'], 'undefined'],
  ['fails without exception among all', ALL, 'undefined'],
];
const SHAPES = {
  arrow: (call) => `() => {\n  ${call};\n}`,
  function: (call) => `function () { ${call}; }`,
  expression: (call) => `() => ${call}`,
  async: (call) => `async () => {\n  await null;\n  ${call};\n}`,
  promise: (call) => `() => {\n  return Promise.resolve().then(() => ${call});\n}`,
};

function suite(head, isTyped = false) {
  const typed = (type) => (isTyped ? `: ${type}` : '');
  const tests = Object.entries(SHAPES).flatMap(([shape, wrap]) =>
    CASES.map(([name, [type, ...more], error]) => {
      const tags = [` ${type}`, ...more].map((rest) => ` * @expectedException${rest}\n`).join('');
      return `/**\n${tags} */\nit('${name}, ${shape}', ${wrap(`raise('${name}, ${shape}', ${error})`)});\n`;
    }),
  );
  return `${head}
class Declined extends Error {
  constructor(message${typed('string')}, code = 0) { super(message); Object.assign(this, { code }); }
}
const seen = new Set();
function raise(name${typed('string')}, error${typed('unknown')}) {
  if (seen.has(name)) throw new SyntaxError('The body ran twice.');
  seen.add(name);
  if (error) throw error;
}
${tests.join('\n')}`;
}

function install(files, packages = []) {
  const devDependencies = Object.fromEntries(packages.map((name) => [name, '*']));
  const project = createProject({ 'package.json': JSON.stringify({ devDependencies }), ...files });
  symlinkSync(join(REPOSITORY, 'node_modules'), project.path('node_modules'));
  return project;
}

const mocha = ['node_modules/mocha/bin/mocha.js', '--reporter=xunit', '--reporter-option=output=log.xml'];
const RUNNERS = [
  ['Jest', 'a.test.js', '', ['jest'], ['node_modules/jest/bin/jest.js', '--reporters=jest-junit']],
  [
    'Vitest',
    'a.test.ts',
    "import { it } from 'vitest';",
    [],
    ['node_modules/vitest/vitest.mjs', 'run', '--reporter=junit', '--outputFile=log.xml'],
  ],
  ['Mocha with Chai', 'a.test.mjs', '', ['mocha', 'chai'], [...mocha, 'a.test.mjs']],
  ['Mocha with node:assert', 'a.test.cjs', '', ['mocha'], [...mocha, 'a.test.cjs']],
  [
    'node:test',
    'a.test.mjs',
    "import { it } from 'node:test';",
    [],
    ['--test', '--test-reporter=junit', '--test-reporter-destination=log.xml', 'a.test.mjs'],
  ],
];

async function casesIn(log) {
  const cases = [];
  await readLog(log, 'log', (testCase) => cases.push(testCase));
  return cases;
}

describe.each(RUNNERS)('%s', (_, file, head, packages, command) => {
  it('passes the right exception and fails each wrong one, and verify reads its logs', async () => {
    const project = install({ [file]: suite(head, file.endsWith('.ts')) }, packages);
    const run = (log) => {
      project.run(process.execPath, command, { env: { JEST_JUNIT_OUTPUT_NAME: 'log.xml' } });
      return project.write({ [log]: project.read('log.xml') }).path(log);
    };
    const before = run('before.xml');
    expect(await migrate({ cwd: project.cwd })).toMatchObject({ findings: [], errors: [] });
    const after = run('after.xml');

    const cases = await casesIn(after);
    expect(cases).toHaveLength(CASES.length * Object.keys(SHAPES).length);
    expect(cases.filter(({ id, outcome }) => outcome !== (id.includes('passes by') ? 'passed' : 'failed'))).toEqual([]);
    const kinds = (await verify(before, after)).differences.map(({ kind }) => kind);
    expect([kinds.length, new Set(kinds)]).toEqual([30, new Set(['now-passes', 'now-fails'])]);
  });
});

describe.each(RUNNERS.slice(0, 2))('%s', (_, file, head, packages, command) => {
  it('still holds a test to its expect.assertions()', async () => {
    const tests = ['', 'async '].flatMap((async) =>
      ['', '\n * @expectedExceptionMessage no'].flatMap((more, index) =>
        Object.entries({ passes: 1, fails: 2 }).map(
          ([outcome, count]) => `/** @expectedException RangeError${more} */
it('${outcome} ${async}${index}', ${async}() => {
  expect.assertions(${count});
  expect(1).toBe(1);
  throw new RangeError('no');
});`,
        ),
      ),
    );
    const project = install({ [file]: [head.replace('it', 'expect, it'), ...tests].join('\n') }, packages);
    expect(await migrate({ cwd: project.cwd })).toMatchObject({ findings: [], errors: [] });
    project.run(process.execPath, command, { env: { JEST_JUNIT_OUTPUT_NAME: 'log.xml' } });
    const cases = await casesIn(project.path('log.xml'));
    expect(cases.map(({ outcome }) => outcome)).toEqual(Array(4).fill(['passed', 'failed']).flat());
  });
});

it('writes TypeScript that type-checks', async () => {
  const project = install({
    'vitest.test.mts': suite("import { it } from 'vitest';", true),
    'jest.test.mts': suite("import { it } from '@jest/globals';", true),
    'node.test.mts': suite("import { it } from 'node:test';", true),
    'chai.test.mts': suite(
      "import { expect } from 'chai';\ndeclare function it(name: string, test: () => unknown): void;",
      true,
    ),
    'tsconfig.json': JSON.stringify({
      compilerOptions: { strict: true, noEmit: true, module: 'nodenext', skipLibCheck: true, types: ['node'] },
    }),
  });
  expect((await migrate({ cwd: project.cwd })).changes).toHaveLength(4);
  expect(project.run('node_modules/.bin/tsc', [])).toMatchObject({ status: 0, stdout: '' });
});

it('gives a class without the xUnit methods an assertion that runs', async () => {
  const source = `class CartTest {
  /** @expectedException RangeError */
  testRight() { throw new RangeError(); }
  /** @expectedException RangeError */
  testWrong() { throw new TypeError(); }
}
new CartTest()[process.argv[2]]();
`;
  const project = install({ 'cart.test.cjs': source });
  await migrate({ cwd: project.cwd });
  expect(
    ['testRight', 'testWrong'].map((name) => project.run(process.execPath, ['cart.test.cjs', name]).status),
  ).toEqual([0, 1]);
});

it('loads ts-morph only for a file that holds one of the tags', () => {
  const spy =
    "process.on('exit', () => console.log(Object.keys(require.cache).some((path) => path.includes('ts-morph'))));";
  const project = createProject({ 'spy.cjs': spy, 'a.test.ts': "it('a', () => {});" });
  const loads = () =>
    project.run(process.execPath, ['-r', './spy.cjs', join(REPOSITORY, 'bin/testshift.js'), 'migrate']).stdout;
  expect(loads()).toBe('false\n');
  project.write({ 'a.test.ts': "/** @depends b */\nit('a', () => {});" });
  expect(loads()).toBe('true\n');
});
