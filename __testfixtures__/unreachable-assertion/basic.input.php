<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    public function testCheckout()
    {
        $this->expectException(\LogicException::class);
        $total = (new Cart())->checkout();
        $this->assertSame(0, $total);
    }
}
