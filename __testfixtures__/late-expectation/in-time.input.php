<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    public function testLoop()
    {
        foreach ([1, 2] as $count) {
            pay($count);
            $this->expectException(\LogicException::class);
        }
    }

    public function testDestructor()
    {
        $cart = new Cart();
        $this->expectException(\LogicException::class);
        $cart = null;
    }
}
