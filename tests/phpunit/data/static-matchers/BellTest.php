<?php

use PHPUnit\Framework\TestCase;

interface Bell
{
    public function ring($times = 1);
}

class Bells
{
    public static function ringingTwice(TestCase $test)
    {
        $bell = $test->getMockBuilder(Bell::class)->getMock();
        $bell->expects(TestCase::exactly(2))->method('ring');

        return $bell;
    }
}

class BellTest extends TestCase
{
    public function testPrivateHelper()
    {
        $bell = $this->createMock(Bell::class);
        self::expectOneRing($bell);
        «$bell->ring();¦»
    }

    private static function expectOneRing($bell)
    {
        $bell->expects(self::once())->method('ring');
    }

    public function testSharedHelper()
    {
        $bell = $this->createMock(Bell::class);
        static::allowRinging($bell);
        $this->assertNull($bell->ring(«3¦4»));
    }

    protected static function allowRinging($bell)
    {
        $bell->expects(self::any())->method('ring')->with(3);
    }

    /** @dataProvider counts */
    public function testFromProvider($count)
    {
        $bell = $this->createMock(Bell::class);
        $bell->expects($count)->method('ring');
        «$bell->ring();¦»
        $this->assertTrue(true);
    }

    public static function counts()
    {
        return [[self::once()], [self::atLeastOnce()], [static::atLeast(1)], [self::atMost(1)], [self::any()]];
    }

    public function testStaticClosure()
    {
        $bell = $this->createMock(Bell::class);
        (static fn () => $bell->expects(self::never())->method('ring'))();
        «¦$bell->ring();»
    }

    public function testHelperClass()
    {
        $bell = Bells::ringingTwice($this);
        $bell->ring();
        «$bell->ring();¦»
    }
}
