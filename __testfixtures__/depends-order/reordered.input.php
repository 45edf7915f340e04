<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    /** @depends testCreate */
    public function testAdd(Cart $cart)
    {
        add($cart);
    }

    public function testCreate()
    {
        return new Cart();
    }
}
