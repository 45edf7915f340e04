<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    public function testTax()
    {
        $this->assertEqualsWithDelta(1.19, rate(), 0.01);
        $this->assertEqualsCanonicalizing(['a', 'b'], tags(), 'any order');
    }
}
