<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    private $cart;

    protected function setUp()
    {
        $this->cart = new Cart();
    }

    /** @before */
    public function fill()
    {
        $this->cart->add('tea');
    }
}
