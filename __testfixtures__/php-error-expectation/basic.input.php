<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    public function testLoad()
    {
        $this->expectWarning();
        Cart::load('nowhere');
    }
}
