<?php

use PHPUnit\Framework\TestCase;

class PipeTest extends TestCase
{
    use Refusals {
        testRefuses as private refuse;
    }

    private function act()
    {
        throw new RangeException();
    }

    /**
     * @expectedException \«Range¦Length»Exception
     */
    public function testRefuses()
    {
        $this->refuse();
    }

    public function testBoundClosure()
    {
        $read = function () {
            return $this->getName();
        };
        $this->assertSame('«pipe¦tap»', $read->call(new Pipe()));
    }

    public function testArgumentNames()
    {
        $this->assertObjectHasAttribute(attributeName: '«a¦b»', object: (object) ['a' => 1]);
    }

    public function testNameInString()
    {
        $assertion = 'assertRegExp';
        $this->$assertion('/a/', '«a¦b»');
    }

    public function testComputedFlag()
    {
        $withDataSet = false;
        $this->assertSame('«testComputedFlag¦other»', $this->getName($withDataSet));
        $this->assertFalse(static::hasFailed());
    }

    public function testBothWays()
    {
        if (method_exists($this, 'assertMatchesRegularExpression')) {
            $this->assertMatchesRegularExpression('/a/', '«a¦b»');
        } else {
            $this->assertRegExp('/a/', '«a¦b»');
        }
    }

    public function testOneWay()
    {
        $this->assertTrue(true);
        if (method_exists($this, 'assertInternalType')) {
            $this->assertInternalType('«int¦string»', 1);
        }
    }

    public function testHandlerOfTestedCode()
    {
        $this->expectException(ErrorException::class);
        Valve::open(fn () => «trigger_error('leak', E_USER_WARNING)¦null»);
    }

    public function testGlobalOfBootstrap()
    {
        global $pressure;
        $this->assertSame(«3¦4», $pressure);
    }
}
