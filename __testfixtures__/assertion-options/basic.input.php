<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    public function testTax()
    {
        $this->assertEquals(1.19, rate(), '', 0.01);
        $this->assertEquals(['a', 'b'], tags(), 'any order', 0.0, 10, true);
    }
}
