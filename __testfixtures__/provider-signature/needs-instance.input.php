<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    /** @dataProvider carts */
    public function testTotal($cart)
    {
        pay($cart);
    }

    public function carts()
    {
        return [[$this->createMock(Cart::class)]];
    }
}
