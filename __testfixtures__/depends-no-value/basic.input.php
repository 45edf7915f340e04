<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    public function testCreate()
    {
        $this->assertCount(0, new Cart());
    }

    /** @depends testCreate */
    public function testAdd($cart)
    {
        $this->assertTrue($cart->add('tea'));
    }
}
