<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    public function testStored()
    {
        $cart = new Cart(0.19);
        $this->assertSame(0.19, $cart->rate());
    }

    /** @dataProvider prices */
    public function testParsed($text, $price)
    {
        $this->assertSame($price, parse($text));
    }

    public function testRounded()
    {
        $this->assertSame(0.3, round(total(), 2));
    }

    public function testComputedOutOfSight()
    {
        $this->assertSame(0.3, total([0.1, 0.2]));
    }

    public function prices()
    {
        return [['0,99 EUR', 0.99]];
    }
}
