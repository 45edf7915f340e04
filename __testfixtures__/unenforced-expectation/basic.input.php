<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    /**
     * @expectedException \LogicException
     * @expectedExceptionMessage empty
     * @expectedExceptionMessageRegExp /^The cart/
     */
    public function testCheckout()
    {
        (new Cart())->checkout();
    }
}
