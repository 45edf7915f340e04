<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    protected function setUp(): void
    {
        $this->expectExceptionCode(1);
    }

    /** @expectedException \LogicException */
    public function testOne()
    {
        pay();
    }

    public function testTwo()
    {
        $this->testOne();
    }
}
