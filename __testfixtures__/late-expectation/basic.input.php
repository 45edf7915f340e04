<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    public function testCheckout()
    {
        (new Cart())->checkout();
        $this->expectException(\LogicException::class);
    }
}
