import fc from 'fast-check';

const oneOf = (...values) => fc.constantFrom(...values);

/** One line of text that a doc block can hold, rich in what PHP and PHPUnit treat specially. */
export const lineOfText = fc
  .array(oneOf(...`\\'"$@{}/*#%:;?<>\t éß日🎉an0`, '\\\\', '?>', '::', ' '), { minLength: 1, maxLength: 10 })
  .map((parts) => parts.join('').replaceAll('*/', '* /').trim())
  .filter((text) => text !== '');

const tag = (name, value) => value.map((text) => `@${name}${text && ` ${text}`}`);

export const exceptionTag = fc.oneof(
  tag(
    'expectedException',
    oneOf('\\Exception', 'LogicException', '\\Exception one', '\\Exception one 7', '\\Exception a b c', ''),
  ),
  tag('expectedException', oneOf('\\RuntimeException', '\\Exception ', '\\Exception\tone')),
  tag('expectedExceptionMessage', fc.oneof(lineOfText, oneOf('', '0', 'one'))),
  tag('expectedExceptionMessageRegExp', oneOf('/a/', '#^\\w+$#i', '')),
  tag('expectedExceptionCode', oneOf('0', '010', '-3', '42S02', '1.5', '1e2', '')),
);

const otherLine = fc.oneof(
  oneOf('', 'Prose.', '@param int $a', '@retry 3', '@test', '@small', '@covers \\Cart', '@depends test0'),
  oneOf('@dataProvider rows', '@testWith [1, "a"]', '@requires PHP 7.1', '@runInSeparateProcess'),
  tag('group', lineOfText),
  tag('testdox', lineOfText),
);

export const docBlock = (line) =>
  fc
    .tuple(fc.array(fc.tuple(oneOf('', '', '', 'See ', '@see '), line), { minLength: 1, maxLength: 5 }), fc.boolean())
    .map(([parts, isTight]) => {
      const lines = parts.map((part) => part.join('')).join('\n     * ');
      return isTight ? `/** ${lines} */` : `/**\n     * ${lines}\n     */`;
    });

const statement = oneOf(
  'keep(1);',
  'keep("{$a} }"); // }\n',
  '/* { */ keep(<<<X\n /** @test */ }\nX\n);',
  "$this->setExpectedException('Exception', $message);",
  "if ($a) $this->setExpectedException('Exception', 'b'); else keep(2);",
  "$this->assertInternalType('int', keep(3));",
  "$this->assertContains('a', 'abc' . keep(4));",
  "$this->assertEquals(1, keep(5), '', 0.1);",
  "$this->getMock('Countable', ['count'])->method('count')->will($this->returnValue(keep(6)));",
);

const method = fc.tuple(
  docBlock(fc.oneof(exceptionTag, otherLine)),
  fc.array(statement, { maxLength: 3 }),
  oneOf(' ', '\n        ', '\n\t'),
);

/** A test class. Every `keep(…)` in it, and all outside its methods, has to come through a migration. */
export const phpTestClass = fc
  .tuple(fc.array(method, { minLength: 1, maxLength: 4 }), oneOf('', 'namespace App;\n'), oneOf('\n', '\r\n'))
  .map(([methods, namespace, eol]) => {
    const members = methods.map(
      ([doc, body, gap], n) => `    ${doc}\n    function test${n}() {${gap}${body.join(gap)}${gap}}\n`,
    );
    const rows = '    function rows() { return [[keep(7)]]; }\n';
    return `<?php\n${namespace}class CartTest extends \\PHPUnit\\Framework\\TestCase\n{\n${rows}${members.join('\n')}} // é end`.replaceAll(
      '\n',
      eol,
    );
  });
