<?php

class HiveTest extends HiveCase
{
    protected $bees = 3;

    /** @dataProvider getHives */
    public function testOwnHive($bees)
    {
        $this->assertSame(«3¦1», $bees);
    }

    /** @dataProvider \Meadow::flowers */
    public function testFlower($flower)
    {
        $this->assertSame(«'clover'¦'rose'», $flower);
    }

    /** @dataProvider byTest */
    public function testQueen($name)
    {
        $this->assertSame(«'testQueen'¦'testDrone'», $name);
    }

    /** @dataProvider byTest */
    public function testDrone($name)
    {
        $this->assertSame(«'testDrone'¦'testQueen'», $name);
    }

    public function byTest($test)
    {
        return [[$test]];
    }

    /** @dataProvider doubles */
    public function testDouble($list)
    {
        $this->assertCount(«2¦3», $list);
    }

    public function doubles()
    {
        $list = $this->getMockBuilder(ArrayObject::class)->disableOriginalConstructor()->getMock();
        $list->method('count')->willReturn(2);

        yield ['double' => $list];
    }

    /** @dataProvider withDouble */
    public function testStub($list)
    {
        $this->assertCount(«0¦1», $list);
    }

    public function withDouble()
    {
        return [[$this->createMock(Countable::class)]];
    }

    /** @dataProvider fromJson */
    public function testUnseenKeys($a, $b)
    {
        $this->assertSame([1, «2¦3»], [$a, $b]);
    }

    public function fromJson()
    {
        return json_decode('[{"b": 1, "x": 2}]', true);
    }

    /** @dataProvider shared */
    public function testKeysReadElsewhere($out, $in)
    {
        $this->assertSame($this->shared()[0]['in'], «$out¦$in»);
    }

    public function shared()
    {
        return [['in' => 1, 'out' => 2]];
    }

    /** @dataProvider testRows */
    public function testProviderNamedLikeATest($n)
    {
        $this->assertSame(«1¦2», $n);
    }

    public function testRows()
    {
        self::assertTrue(true);

        return [[1]];
    }

    /**
     * @dataProvider early
     * @dataProvider late
     */
    public function testLaterSetWins($n)
    {
        $this->assertSame(«2¦1», $n);
    }

    public function early()
    {
        return ['same' => [1]];
    }

    public function late()
    {
        return ['same' => [2], [2]];
    }
}
