<?php

use PHPUnit\Framework\TestCase;

class ConsecutiveTest extends TestCase
{
    public function testAsManyListsAsCalls()
    {
        $log = $this->createMock(Log::class);
        $log->expects($this->exactly(2))->method('write')->withConsecutive(['a'], ['b', 1]);
        «$log->write('a');¦»
        $log->write('b', 1);
        «¦$log->write('a');»
    }

    public function testIndexThatAnotherMethodMeets()
    {
        $log = $this->createMock(Log::class);
        $log->expects($this->at(0))->method('write')->withConsecutive(['a']);
        $log->«flush()¦write('b')»;
    }

    public function testOneList()
    {
        $log = $this->createMock(Log::class);
        $log->expects($this->once())->method('write')->withConsecutive(['a', 1]);
        $log->write('a', «1¦2»);
    }

    public function testKeysAreIgnored()
    {
        $log = $this->createMock(Log::class);
        $log->expects($this->exactly(2))->method('write')->withConsecutive(['level' => 'a'], ['x' => 'b', 'y' => 2]);
        $log->write('a');
        $log->write('b', «2¦3»);
    }

    public function testListThatIsAnIterator()
    {
        $log = $this->createMock(Log::class);
        $log->expects($this->exactly(2))->method('write')->withConsecutive(['a'], new ArrayIterator(['b']));
        $log->write('a');
        $log->write(«'b'¦'c'»);
    }

    public function testVariadicListsInVariable()
    {
        $log = $this->createMock(Log::class);
        $calls = [['a'], ['b', 'c']];
        $log->expects($this->exactly(2))->method('send')->withConsecutive(...$calls);
        $log->send('a');
        $log->send('b', «'c'¦'d'»);
    }

    public function testVariadicSurplusCall()
    {
        $log = $this->createMock(Log::class);
        $log->expects($this->atLeastOnce())
            ->method('send')
            ->withConsecutive(
                ['a', 1],
                ['b', 2],
            )
            ->willReturn(7);
        $log->send('a', 1);
        $log->send('b'«, 2¦»);
        $this->assertSame(7, $log->send());
    }

    public function testVariadicKeepsItsCount()
    {
        $log = $this->createMock(Log::class);
        $count = $this->exactly(2);
        $log->expects($count)->method('send')->withConsecutive(['a'], []);
        $log->send('a');
        «$log->send();¦»
        $this->assertTrue($count->hasBeenInvoked());
    }

    public function testCaughtShortCallFails()
    {
        $log = $this->createMock(Log::class);
        $log->expects($this->atLeast(2))->method('send')->withConsecutive(['a'], ['a']);
        try {
            $log->send();
        } catch (Exception $ignored) {
        }
        $log->send('a');
    }

    public function testMessageOfConstraintsFails()
    {
        $log = $this->createMock(Log::class);
        $log->expects($this->atLeastOnce())->method('write')->withConsecutive(['first'], ['second']);
        $log->write('first');
        $log->write('other');
    }

    public function testMessageOfMatcherFails()
    {
        $log = $this->createMock(Log::class);
        $log->expects($this->atLeastOnce())->method('send')->withConsecutive(['first'], ['second', 'rest']);
        $log->send('first');
        $log->send('second', 'other');
    }

    public function testWithoutCount()
    {
        $log = $this->createMock(Log::class);
        $log->method('write')->withConsecutive(['a'], ['b'])->willReturn(7);
        $this->assertSame(7, $log->write(«'a'¦'b'»));
    }

    public function testOnStub()
    {
        $log = $this->createStub(Log::class);
        $log->method('write')->withConsecutive(['a'], ['b'])->willReturn(7);
        $log->method('send')->withConsecutive(['a'], ['b', 'c'])->willReturn(8);
        $this->assertSame(7, $log->write('a'));
        $this->assertSame(8, $log->send(«'a'¦'b'»));
    }

    public function testSetupInVariable()
    {
        $log = $this->createMock(Log::class);
        $writing = $log->expects($this->atLeast(2))->method('write');
        $writing->withConsecutive(['a'], ['b']);
        $log->write('a');
        $log->write(«'b'¦'a'»);
    }

    public function testInHelperClass()
    {
        $log = $this->createMock(Log::class);
        Arrange::twoLines($this, $log, [['a'], ['b']]);
        $log->write('a');
        $log->write(«'b'¦'a'»);
    }

    public function testAtBesideOtherExpectations()
    {
        $log = $this->createMock(Log::class);
        $log->expects($this->once())->method('flush');
        $log->expects($this->at(2))->method('write')->with('b');
        $log->write('a');
        «$log->flush();¦»
        $log->write('b');
        «¦$log->flush();»
    }
}
