<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    public function testCreate()
    {
        return new Cart();
    }

    /** @depends testCreate */
    public function testAdd(Cart $cart, $product)
    {
        $this->assertTrue($cart->add($product));
    }
}
