<?php

require_once __DIR__ . '/CalledTest.php';

class CallingTest extends CalledTest
{
    /**
     * @expectedException DomainException
     * @testWith [1, 2]
     */
    public function testRefuses($width, ...$more)
    {
        parent::testRefuses($width, ...$more);
    }

    public function testExpectsNothing()
    {
        parent::testRefuses(0, 0);
        $this->assertTrue(true);
    }

    public function testWithTheParentsExceptionFails()
    {
        parent::testRefuses(2, 2);
    }

    protected function open($size)
    {
        if ($size > 0) {
            throw $size === 3 ? new DomainException() : new RangeException('shut');
        }
    }
}
