<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    public function testCheckout()
    {
        $this->expectException('LogicException');
        $this->expectExceptionMessage('The cart is empty');
        $this->expectExceptionCode(3);
        (new Cart())->checkout();
    }
}
