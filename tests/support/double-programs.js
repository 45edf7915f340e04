// Small random programs of doubles, run on PHPUnit 9 and again after a migration.
import fc from 'fast-check';
import { expect } from 'vitest';
import { migrate } from '../../src/index.ts';
import { runPhpunit } from './phpunit.js';
import { createProject } from './project.js';

const BOOTSTRAP = `<?php
interface Port
{
    public function get($key, $default = 0);
    public function send(...$parts);
}

function record($test, $value)
{
    file_put_contents(__DIR__ . '/returned.txt', $test . ' ' . json_encode($value) . "\\n", FILE_APPEND);
}
`;

const TESTS_PER_CLASS = 4;

const creation = fc.constantFrom(
  '$this->createMock(Port::class)',
  '$this->createStub(Port::class)',
  '$this->getMockBuilder(Port::class)->getMock()',
  '$this->getMockBuilder(Port::class)->disableOriginalConstructor()->getMock()',
  "$this->getMockBuilder(Port::class)->setMethods(['get', 'send'])->getMock()",
  "$this->createPartialMock(Port::class, ['get', 'send'])",
);

const mostly = (usual, rare) => fc.oneof({ weight: 5, arbitrary: usual }, { weight: 1, arbitrary: rare });
const value = mostly(fc.constant("'a'"), fc.constant("'b'"));
const method = fc.constantFrom('get', 'send');
const call = fc.record({ method, args: fc.array(value, { minLength: 1, maxLength: 2 }) });

/** A setup is written for the calls that will come, so that many programs pass. `slip` makes it miss them. */
const setup = fc.record({
  method,
  count: fc.constantFrom('', '', 'any', 'exactly', 'exactly', 'atLeast', 'atMost', 'at', 'at'),
  rule: fc.constantFrom('', 'with', 'with', 'constraint', 'anyParameters', 'consecutive', 'consecutive', 'spread'),
  result: fc.constantFrom(
    '',
    '->willReturn(1)',
    '->will($this->returnValue(2))',
    '->willReturnArgument(0)',
    '->willReturnOnConsecutiveCalls(3, 4, 5, 6)',
    "->willReturnCallback(function (...$given) { return implode('+', $given); })",
  ),
  index: fc.nat(3),
  slip: mostly(fc.constant(''), fc.constantFrom('count', 'argument', 'order', 'short')),
  isInHelper: fc.boolean(),
});

const test = fc.record({
  source: fc.constantFrom('local', 'local', 'property', 'factory', 'replaced'),
  creation,
  setups: fc.array(setup, { maxLength: 3 }),
  calls: fc.array(call, { maxLength: 4 }),
});

const testClass = fc.record({
  creation,
  factory: creation,
  shared: fc.constantFrom('', '', "->method('get')->willReturn(9)", "->method('send')->with($this->anything())"),
  tests: fc.array(test, { minLength: TESTS_PER_CLASS, maxLength: TESTS_PER_CLASS }),
});

function writeSetup({ method, count, rule, result, index, slip }, calls) {
  const at = index % Math.max(calls.length, 1);
  const name = count === 'at' ? (calls[at]?.method ?? method) : method;
  const met = (count === 'at' ? calls.slice(at, at + 1) : calls).filter((other) => other.method === name);
  const number = (count === 'at' ? at : met.length) + (slip === 'count' ? (count === 'atMost' ? -1 : 1) : 0);
  const lists = met.map(({ args }) => (slip === 'argument' ? [...args.slice(0, -1), "'z'"] : args));
  if (slip === 'order') lists.reverse();
  if (slip === 'short') lists.pop();
  const written = lists.map((list) => `[${list.join(', ')}]`).join(', ');
  const [first = ["'a'"]] = lists;
  const counts = {
    '': '',
    any: 'any()',
    exactly: ['never()', 'once()'][number] ?? `exactly(${number})`,
    atLeast: number > 1 ? `atLeast(${number})` : 'atLeastOnce()',
    atMost: `atMost(${Math.max(number, 0)})`,
    at: `at(${number})`,
  };
  const rules = {
    '': '',
    with: `->with(${first.join(', ')})`,
    constraint: `->with($this->identicalTo(${first[0]}))`,
    anyParameters: '->withAnyParameters()',
    consecutive: `->withConsecutive(${written})`,
    spread: `->withConsecutive(...[${written}])`,
  };
  return `$port${count && `->expects($this->${counts[count]})`}->method('${name}')${rules[rule]}${result};`;
}

const writeMethod = (signature, lines) =>
  `    ${signature}\n    {\n${lines.map((line) => `        ${line}\n`).join('')}    }\n`;

function writeTest({ source, creation, setups, calls }, name) {
  const sources = {
    local: creation,
    property: '$this->port',
    factory: '$this->newPort()',
    replaced: `$this->port = ${creation}`,
  };
  const helpers = [];
  const configuring = setups.map((each, position) => {
    if (!each.isInHelper) return writeSetup(each, calls);
    helpers.push(writeMethod(`private function arrange${name}_${position}($port)`, [writeSetup(each, calls)]));
    return `$this->arrange${name}_${position}($port);`;
  });
  const calling = calls.map(({ method, args }) => `record(__METHOD__, $port->${method}(${args.join(', ')}));`);
  const body = [`$port = ${sources[source]};`, ...configuring, ...calling, '$this->assertTrue(true);'];
  return [writeMethod(`public function test${name}()`, body), ...helpers];
}

function writeClass({ creation, factory, shared, tests }, name) {
  const members = [
    '    private $port;\n',
    writeMethod('protected function setUp(): void', [
      `$this->port = ${creation};`,
      ...(shared ? [`$this->port${shared};`] : []),
    ]),
    writeMethod('private function newPort()', [`return ${factory};`]),
    ...tests.flatMap(writeTest),
  ];
  return `<?php\n\nuse PHPUnit\\Framework\\TestCase;\n\nclass ${name} extends TestCase\n{\n${members.join('\n')}}\n`;
}

/** Each test's outcome, with what its doubles returned if it passed. */
function observe(project, major) {
  project.write({ 'returned.txt': '' });
  const { outcomes, output } = runPhpunit(project, major);
  const returned = project.read('returned.txt').split('\n');
  const results = Object.entries(outcomes).map(([name, outcome]) => [
    name,
    outcome === 'passed' ? returned.filter((line) => line.startsWith(`${name} `)).join() || outcome : outcome,
  ]);
  return { results: Object.fromEntries(results), output };
}

/** Gives how many of the programs passed and failed, so that a caller can see that it tried both. */
export async function compareDoublePrograms(seed, classCount) {
  const classes = fc.sample(testClass, { seed, numRuns: classCount, unbiased: true });
  const files = Object.fromEntries(
    classes.map((each, number) => [`Port${number}Test.php`, writeClass(each, `Port${number}Test`)]),
  );
  const create = () => createProject({ 'bootstrap.php': BOOTSTRAP, ...files });
  const before = observe(create(), 9).results;
  for (const options of [{ to: 11 }, { to: 11, complete: true }, { to: 13, complete: true }]) {
    const project = create();
    const { errors, findings } = await migrate({ cwd: project.cwd, from: 9, ...options });
    const { results, output } = observe(project, options.to);
    const about = `seed ${seed}, ${JSON.stringify(options)}`;
    for (const name of Object.keys(before)) {
      const file = `${name.split('::')[0]}.php`;
      expect(results[name], `${about}, ${name}\n${files[file]}\n${project.read(file)}`).toBe(before[name]);
    }
    expect([...errors, ...findings.filter(({ severity }) => severity !== 'notice')], about).toEqual([]);
    expect(/^\d+ tests? triggered \d+ PHPUnit[\s\S]*/m.exec(output)?.[0], about).toBeUndefined();
  }
  const failed = Object.values(before).filter((result) => result === 'failed').length;
  return { passed: Object.keys(before).length - failed, failed };
}
