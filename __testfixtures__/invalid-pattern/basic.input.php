<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    public function testCheckout()
    {
        $this->expectExceptionMessageMatches('cart is empty');
        (new Cart())->checkout();
    }
}
