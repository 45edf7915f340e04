<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    protected function setUp(): void
    {
        $this->expectExceptionCode(1);
    }

    public function testOne()
    {
        $this->expectException(\LogicException::class);
        $this->doTestOne();
    }

    protected function doTestOne()
    {
        pay();
    }

    public function testTwo()
    {
        $this->doTestOne();
    }
}
