<?php

use PHPUnit\Framework\TestCase;

interface Gauge
{
    public function read($unit);
}

class AppliedTest extends TestCase
{
    private function consecutiveCalls()
    {
        return 2;
    }

    public function testAppliedLists()
    {
        $gauge = $this->createMock(Gauge::class);
        $lookUp = $gauge->expects($this->atLeast($this->consecutiveCalls()))->method('read');
        call_user_func_array([$lookUp, 'withConsecutive'], [['a'], ['b']]);
        $gauge->read('a');
        $gauge->read('«b¦c»');
    }

    public function testOwnNameBesideHelper()
    {
        $gauge = $this->createMock(Gauge::class);
        $gauge->expects($this->atLeast($this->consecutiveCalls()))->method('read')->withConsecutive(['a'], ['b']);
        $gauge->read('a');
        $gauge->read('«b¦c»');
    }

    public function testAtLeastNone()
    {
        $gauge = $this->createMock(Gauge::class);
        $gauge->expects($this->atLeast(0))->method('read')->willReturn(1);
        $this->assertSame(«1¦2», $gauge->read('a'));
    }
}
