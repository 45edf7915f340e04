<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    public function testLoad()
    {
        $this->expectException(\PHPUnit\Framework\Error\Warning::class);
        Cart::load('nowhere');
    }

    public function expectException($class): void
    {
        parent::expectException($class);
    }
}
