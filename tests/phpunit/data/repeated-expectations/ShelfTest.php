<?php

use PHPUnit\Framework\TestCase;

class ShelfTest extends TestCase
{
    private $shelf;

    protected function setUp(): void
    {
        $this->shelf = $this->createMock(Shelf::class);
        $this->shelf->method('get')->with($this->stringStartsWith('a'))->willReturn(1);
    }

    public function testBothApply()
    {
        $this->shelf->expects($this->once())->method('get')->with('apple')->willReturn(2);
        $this->assertSame(1, $this->shelf->get(«'apple'¦'acorn'»));
    }

    public function testTheCountStillHolds()
    {
        $this->shelf->expects($this->once())->method('get')->with('apple');
        «$this->shelf->get('apple');¦»
        $this->assertTrue(true);
    }

    public function testNeitherHasACount()
    {
        $this->shelf->method('get')->with('apple');
        «¦$this->shelf->get('acorn');»
        $this->assertTrue(true);
    }

    public function testNever()
    {
        $this->shelf->expects($this->never())->method('get')->with('apple');
        «¦$this->shelf->get('apple');»
    }

    public function testAnyParameters()
    {
        $this->shelf->expects($this->once())->method('get')->withAnyParameters();
        $this->shelf->get(«'apple'¦'pear'»);
    }

    public function testCaughtMismatchFails()
    {
        $this->shelf->expects($this->once())->method('get')->with('apple');
        try {
            $this->shelf->get('acorn');
        } catch (Exception $ignored) {
        }
    }

    public function testAtInOrder()
    {
        $this->shelf->expects($this->at(0))->method('put')->with('a', 1);
        $this->shelf->expects($this->at(2))
            ->method('put')
            ->with(
                'b',
                2
            )
            ->willReturn('done');
        $this->shelf->put(«'a', 1¦'b', 2»);
        $this->shelf->get('a');
        $this->assertSame('done', $this->shelf->put(«'b', 2¦'a', 1»));
    }

    public function testAtOfAnotherMethodFails()
    {
        $this->shelf->expects($this->at(0))->method('put')->with('a', 1);
        $this->shelf->expects($this->at(1))->method('put')->with('b', 2);
        $this->shelf->put('a', 1);
        $this->shelf->get('a');
    }

    public function testAtInLoop()
    {
        foreach (range(0, 2) as $index) {
            $this->expectCall($index, 'put', [$index, 'x']);
        }
        foreach ([0, «1, 2¦2, 1»] as $index) {
            $this->shelf->put($index, 'x');
        }
    }

    private function expectCall($index, $method, array $arguments)
    {
        $this->shelf->expects($this->at($index))->method($method)->with(...$arguments);
    }

    public function testConsecutiveAfterWith()
    {
        $this->shelf->expects($this->exactly(2))->method('get')->withConsecutive(['apple'], ['acorn']);
        $this->shelf->get('apple');
        $this->shelf->get(«'acorn'¦'apple'»);
    }

    public function testWithAfterConsecutive()
    {
        $this->shelf->expects($this->atLeast(2))->method('put')->withConsecutive(['a'], ['b']);
        $this->shelf->method('put')->with($this->anything(), 1);
        $this->shelf->put('a', 1);
        $this->shelf->put('b', «1¦2»);
    }
}
