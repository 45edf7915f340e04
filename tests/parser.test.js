import { describe, expect, it } from 'vitest';
import { PhpFile } from '../src/php/file.ts';

const inMethod = (code) => {
  const file = new PhpFile('A.php', `<?php class A { function m() { ${code}\n} }`);
  return file.body(file.methods[0]);
};
const namesCalled = ({ calls }) => calls.map((call) => call.name);

describe.each([
  '#[Pure] function label() { seen(); }',
  '#[Pure, Cold(1)] #[Slow] function &label() { seen(); }',
  '#[Pure] static fn () => seen();',
  '#[Pure] function () { seen(); } or other();',
  'function &() { seen(); };',
  'clone($cart, ["size" => seen()]);',
  'clone(object: seen());',
  'clone(seen(),);',
  'clone (seen())->cart;',
  'array_map(clone(...), seen());',
  'seen(b<<<TEXT\n  }\n  TEXT);',
  "seen(B<<<'TEXT'\n  {$\n  TEXT);",
  'function rows() { yield * seen(); }',
  'function rows() { $a ? yield : seen(); }',
  'function rows() { yield or seen(); }',
  'function rows() { match (seen()) { default => yield }; }',
  'enum instanceof Cart or seen();',
  'echo "a {$this->seen("}")} b";',
  'echo "{$a["{$b->seen()}"]}";',
  "echo <<<TEXT\n  It's {$this->seen()}\n  TEXT;",
])('%s', (code) => {
  it('parses alone', () => {
    const { topLevel } = new PhpFile('a.php', `<?php ${code}`);
    expect(topLevel.unparsed).toBe(0);
    expect(namesCalled(topLevel).filter((name) => name === 'seen')).toHaveLength(1);
  });

  it('parses in a method', () => {
    expect(inMethod(code).unparsed).toBe(0);
    expect(namesCalled(inMethod(code))).toContain('seen');
  });
});

it('parses an attribute on a constant', () => {
  const [statement] = new PhpFile('a.php', '<?php #[Old] const SIZE = 1;').topLevel.block.children;
  expect(statement.keyword).toBe('const');
});

it('ends the operand of yield before a loose operator', () => {
  const [statement] = inMethod('yield 1 => 2 or fail();').block.children;
  expect(statement.children[0].operator).toBe('or');
});

it('sees no call in text that PHP does not interpolate', () => {
  expect(namesCalled(inMethod(`echo '{$a->b()}', "\\{$a->b()}", <<<'T'\n{$a->b()}\nT;`))).toEqual([]);
});
