<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    private $cart;

    public function __construct()
    {
        parent::__construct();

        $this->cart = new Cart();
    }

    public function testEmpty()
    {
        $this->assertCount(0, $this->cart);
    }
}
