<?php

use PHPUnit\Framework\MockObject\MockObject;

class StubsTest extends LogCase
{
    public function testInherited()
    {
        $this->log->expects($this->once())->method('flush');
        «$this->log->flush();¦»
        $this->assertTrue(true);
    }

    public function testFromFactory()
    {
        $log = $this->newLog();
        $log->expects($this->once())->method('flush');
        «$log->flush();¦»
        $this->assertTrue(true);
    }

    private function newLog()
    {
        return $this->createStub(Log::class);
    }

    public function testGivenToHelper()
    {
        [$quiet, $busy] = [$this->createStub(Log::class), $this->createStub(Log::class)];
        $this->expectFlush($busy);
        «$busy¦$quiet»->flush();
        $this->assertTrue(true);
    }

    private function expectFlush($log)
    {
        $log->expects($this->once())->method('flush');
    }

    public function testWith()
    {
        $log = $this->createStub(Log::class);
        $log->method('write')->with('a')->willReturn(1);
        $this->assertSame(1, $log->write(«'a'¦'b'»));
    }

    public function testAny()
    {
        $log = $this->createStub(Log::class);
        $log->expects($this->any())->method('write')->willReturn(«1¦2»);
        $this->assertSame(1, $log->write('a'));
    }

    public function testTypedAsMock()
    {
        $this->assertNull($this->typed()->flush());
    }

    private function typed(): MockObject
    {
        return $this->createStub(Log::class);
    }
}
