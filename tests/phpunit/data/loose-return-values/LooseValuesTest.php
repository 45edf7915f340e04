<?php

use PHPUnit\Framework\TestCase;

interface Till
{
    public function price(): float;
    public function id(): string;
    public function items(): int;
    public function isOpen(): bool;
    public function flush(): void;
}

class LooseValuesTest extends TestCase
{
    public function testIntForFloat()
    {
        $till = $this->createMock(Till::class);
        $till->method('price')->willReturn(«100¦99»);
        $this->assertSame(100.0, $till->price());
    }

    public function testIntForString()
    {
        $id = «8¦9»;
        $till = $this->createMock(Till::class);
        $till->method('id')->willReturn(7);
        $other = $this->createMock(Till::class);
        $other->method('id')->willReturn($id);
        $this->assertSame(['7', '8'], [$till->id(), $other->id()]);
    }

    public function testStringForInt()
    {
        $till = $this->createMock(Till::class);
        $till->expects($this->once())->method('items')->will($this->returnValue('«3¦three»'));
        $this->assertSame(3, $till->items());
    }

    public function testListOfValues()
    {
        $till = $this->createMock(Till::class);
        $till->method('isOpen')->willReturnOnConsecutiveCalls(1, «0¦2»);
        $this->assertSame([true, false], [$till->isOpen(), $till->isOpen()]);
    }

    public function testConfiguredMock()
    {
        $this->assertSame(5.0, $this->createConfiguredMock(Till::class, ['price' => «5¦6»])->price());
    }

    public function testValueForVoid()
    {
        $till = $this->createMock(Till::class);
        $till->expects($this->once())->method('flush')->willReturn(true);
        «$till->flush();¦»
    }

    public function testNullThatIsNeverAskedFor()
    {
        $till = $this->createMock(Till::class);
        $till->method('items')->willReturn(null);
        $this->assertSame(0, «0¦$till->items()»);
    }
}
