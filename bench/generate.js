import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const members = (n) => `    /**
     * @expectedException \\InvalidArgumentException
     * @expectedExceptionMessage Item ${n} is not known.
     */
    public function testRefuses${n}()
    {
        $this->cart->remove('item ${n}');
    }

    /**
     * @dataProvider prices${n}
     */
    public function testTotal${n}($price, $count, $total)
    {
        $bank = $this->createMock(\\Countable::class);
        $bank->method('count')->will($this->returnValue($count));
        $this->cart->add('tea', $price, $count);

        $this->assertEquals($total, $this->cart->total($bank));
        $this->assertContains('Total', sprintf('%s', $this->cart));
    }

    public function prices${n}()
    {
        return [[100, 1, 100], [250, 2, 500], [${n}, 0, 0]];
    }

    public function testStartsEmpty${n}()
    {
        $this->assertSame([], $this->cart->items());
    }
`;

/** Writes a legacy suite of so many files, each with so many groups of three tests. */
export function generateSuite(folder, { files, groups }) {
  for (let file = 0; file < files; file++) {
    const part = `Part${Math.floor(file / 20)}`;
    const body = Array.from({ length: groups }, (_, n) => members(n)).join('\n');
    const setUp = '    protected function setUp()\n    {\n        $this->cart = new \\Shop\\Cart();\n    }\n';
    mkdirSync(join(folder, part), { recursive: true });
    writeFileSync(
      join(folder, part, `Cart${file}Test.php`),
      `<?php\n\nnamespace ${part};\n\nuse PHPUnit\\Framework\\TestCase;\n\nclass Cart${file}Test extends TestCase\n{\n${setUp}\n${body}}\n`,
    );
  }
  return folder;
}
