<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    public function testCheckout()
    {
        $this->expectException(\LogicException::class);
        $this->expectExceptionMessage('empty');

        (new Cart())->checkout();
    }
}
