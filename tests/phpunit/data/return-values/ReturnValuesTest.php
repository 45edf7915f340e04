<?php

namespace Shop;

use PHPUnit\Framework\TestCase;

class ReturnValuesTest extends TestCase
{
    private $till;
    private $drawer;

    protected function setUp(): void
    {
        $this->till = $this->createMock(Till::class);
        $this->drawer = $this->createMock(Drawer::class);
    }

    public function testIntForFloat()
    {
        $this->till->method('price')->will($this->returnValue(«100¦99»));
        $this->assertSame(100.0, $this->till->price());
    }

    public function testComputedValueForFloat()
    {
        $this->till->expects($this->once())->method('price')->will($this->returnValue(json_decode('«100¦99»')));
        $this->assertSame(100.0, $this->till->price());
    }

    public function testStringForIntFails()
    {
        $this->till->method('items')->will($this->returnValue('3'));
        $this->assertSame(3, $this->till->items());
    }

    /** @dataProvider counts */
    public function testNullThatIsNeverAskedFor($count)
    {
        $this->till->method('items')->will($this->returnValue($count));
        $this->assertSame($count, «$count ? $this->till->items() : null¦$this->till->items()»);
    }

    public static function counts()
    {
        return [[3], [null]];
    }

    public function testOtherClassThatIsNeverAskedFor()
    {
        $this->till->expects($this->never())->method('opened')->will($this->returnValue(new \stdClass()));
        «¦$this->till->opened();»
    }

    public function testDoubleOfTheRightClass()
    {
        $this->till->method('drawer')->will($this->returnValue($this->drawer));
        $this->assertSame(«$this->drawer¦null», $this->till->drawer());
    }

    public function testNullForVoid()
    {
        $this->till->expects($this->once())->method('flush')->will($this->returnValue(null));
        «$this->till->flush();¦»
    }

    public function testFullRow()
    {
        $this->till->method('priceOf')->will($this->returnValueMap([['fig', 'kg', «4¦5»]]));
        $this->assertSame(4, $this->till->priceOf('fig'));
    }

    public function testShortRowMisses()
    {
        $this->till->method('priceOf')->will($this->returnValueMap([['fig', 4]]));
        $this->assertSame(«null¦4», $this->till->priceOf('fig'));
    }

    public function testShortRowOfTheShortcutMisses()
    {
        $this->till->method('priceOf')->willReturnMap([['fig', 4]]);
        $this->assertSame(«null¦4», $this->till->priceOf('fig'));
    }

    public function testRowsFromALoop()
    {
        $rows = [];
        foreach (['fig'] as $fruit) {
            $rows[] = [$fruit, 4];
        }
        $this->till->method('priceOf')->will($this->returnValueMap($rows));
        $this->assertSame(«null¦4», $this->till->priceOf('fig'));
    }

    public function testFlatMap()
    {
        $this->till->method('next')->will($this->returnValueMap(['a', 'b']));
        $this->assertSame(«null¦'b'», $this->till->next('a'));
    }

    public function testConstraintInARowChanges()
    {
        $this->till->method('next')->willReturnMap([[$this->anything(), 4]]);
        $this->assertNull($this->till->next('a'));
    }

    public function testStubsInAList()
    {
        $stub = $this->onConsecutiveCalls($this->returnArgument(0), $this->returnSelf(), $this->returnCallback('strrev'));
        $this->till->method('next')->will($stub);
        $this->assertSame(['ab', $this->till, '«ba¦ab»'], array_map([$this->till, 'next'], ['ab', 'ab', 'ab']));
    }

    public function testNoPaddingThatTheTypeRefuses()
    {
        $this->till->expects($this->atMost(3))->method('items')->willReturn(1, 2);
        $this->assertSame(3, $this->till->items() + $this->till->items()«¦ + $this->till->items()»);
    }

    public function testPaddingOfANullableType()
    {
        $this->till->expects($this->exactly(9))->method('note')->willReturn('a', 'b');
        $this->assertSame('«ab¦abb»', implode(array_map([$this->till, 'note'], range(1, 9))));
    }

    public function testSpreadValuesReadUntilNull()
    {
        $lines = ['a', 'b'];
        $this->till->method('next')->willReturn(...$lines);
        for ($count = 0; $this->till->next(); $count++);
        $this->assertSame(«2¦3», $count);
    }

    public function testOneSpreadValueIsRepeated()
    {
        $lines = ['a'];
        $this->till->method('next')->willReturn(...$lines);
        $this->assertSame(['a', «'a'¦null»], [$this->till->next(), $this->till->next()]);
    }

    public function testValuesThatRunOutChanges()
    {
        $this->till->method('next')->willReturnOnConsecutiveCalls('a');
        $this->assertSame(['a', null], [$this->till->next(), $this->till->next()]);
    }

    public function testClassNameOfAMock()
    {
        $this->till->expects($this->never())->method('next');
        $this->assertStringMatchesFormat('Mock_«Till¦Drawer»_%s', get_class($this->till));
    }

    /** @dataProvider counts */
    public function testOneClassNameTwiceChanges($count)
    {
        $drawer = $this->getMockBuilder(Drawer::class)->setMockClassName('TopDrawer')->getMock();
        $this->assertInstanceOf('TopDrawer', $drawer);
    }
}
