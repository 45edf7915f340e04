<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    public function testTax()
    {
        $this->assertSame(0.3, tax(0.1) + tax(0.2));
        $this->assertSame(0.5, half());
    }
}
