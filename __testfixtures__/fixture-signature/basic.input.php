<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    protected function setUp()
    {
        $this->cart = new Cart();
    }

    protected function tearDown()
    {
        return $this->cart->clear();
    }
}
