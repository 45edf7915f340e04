<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    public function testCheckout()
    {
        $this->setExpectedException('LogicException', 'The cart is empty', 3);
        (new Cart())->checkout();
    }
}
