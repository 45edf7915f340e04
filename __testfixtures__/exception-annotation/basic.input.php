<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    /**
     * @expectedException \LogicException
     * @expectedExceptionMessage The cart is empty
     */
    public function testCheckout()
    {
        (new Cart())->checkout();
    }
}
