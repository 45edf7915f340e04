<?php

use PHPUnit\Framework\TestCase;

class CountsTest extends TestCase
{
    public function testAnyAllowsNoCall()
    {
        $log = $this->createMock(Log::class);
        $log->expects($this->any())->method('write')->with('a');
        $log->method('send')->with('a');
        «¦$log->send('b');»
        $this->assertTrue(true);
    }

    public function testAnyChecksArguments()
    {
        $log = $this->createMock(Log::class);
        $log->expects($this->any())
            ->method('write')
            ->with('a')
            ->willReturn(1);
        $this->assertSame(1, $log->write(«'a'¦'b'»));
    }

    public function testAnyAlone()
    {
        $log = $this->createMock(Log::class);
        $log->expects($this->any())
            ->method('write')
            ->willReturn(«1¦2»);
        $log->expects($this->any()) // A comment stays.
            ->method('flush')
            ->withAnyParameters();
        $this->assertSame(1, $log->write('a'));
    }

    /**
     * @testWith [true]
     *           [false]
     */
    public function testAnyAsOneOfTwo($isStrict)
    {
        $log = $this->createMock(Log::class);
        $log->expects($isStrict ? $this->once() : $this->any())->method('flush');
        «$log->flush();¦»
        $this->assertTrue(true);
    }

    public function testWithAfterHelper()
    {
        $log = $this->createMock(Log::class);
        $this->writing($log)->with('a');
        $this->assertNull($log->write(«'a'¦'b'»));
    }

    private function writing($log)
    {
        return $log->method('write');
    }

    public function testSaysItAssertsNothing()
    {
        $log = $this->createMock(Log::class);
        $log->expects($this->any())->method('write')->with('a');
        $log->write(«'a'¦'b'»);

        $this->expectNotToPerformAssertions();
    }

    /** @doesNotPerformAssertions */
    public function testIsMarkedAsAssertingNothing()
    {
        $log = $this->createMock(Log::class);
        $log->method('write')->with('a');
        «¦$log->write('b');»
    }
}
