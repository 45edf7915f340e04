<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    public function testCreate()
    {
        return new Cart();
    }

    /** @depends clone testCreate */
    public function testAdd(Cart $cart)
    {
        $this->assertTrue($cart->add('tea'));
    }
}
