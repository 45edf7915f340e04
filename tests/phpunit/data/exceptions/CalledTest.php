<?php

use PHPUnit\Framework\TestCase;

class CalledTest extends TestCase
{
    /**
     * @expectedException RangeException
     * @expectedExceptionMessage shut
     * @testWith [1, 2]
     */
    public function testRefuses($width, ...$more)
    {
        $this->open($width + $more[0]);
    }

    protected function open($size)
    {
        throw new RangeException($size === 3 ? 'shut' : 'ajar');
    }
}
