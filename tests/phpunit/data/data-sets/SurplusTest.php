<?php

use PHPUnit\Framework\TestCase;

class SurplusTest extends TestCase
{
    /** @dataProvider pairs */
    public function testWrittenOut($a)
    {
        $this->assertSame(«1¦2», $a);
    }

    public function pairs()
    {
        return [[1, 2]];
    }

    /** @dataProvider extended */
    public function testComputed($a, $b)
    {
        $this->assertSame(«2¦3», $b);
    }

    public function extended()
    {
        foreach ($this->pairs() as $set) {
            $set[] = 'more';
            yield $set;
        }
    }

    /** @dataProvider split */
    public function testUnreadFirst($a)
    {
        $this->assertSame(«'a'¦'b'», $a);
    }

    /** @dataProvider split */
    public function testUnreadBoth($a, $b)
    {
        $this->assertSame(«'b'¦'a'», $b);
    }

    public function split()
    {
        return [explode(',', 'a,b')];
    }

    /**
     * @testWith [1, "one"]
     *           [1, "uno"]
     */
    public function testInline($a)
    {
        $this->assertSame(«1¦2», $a);
    }
}
