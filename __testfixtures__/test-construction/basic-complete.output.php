<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    private $cart;

    protected function setUp(): void
    {
        $this->cart = new Cart();
    }

    public function testEmpty()
    {
        $this->assertCount(0, $this->cart);
    }
}
