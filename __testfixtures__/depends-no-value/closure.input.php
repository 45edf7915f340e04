<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    public function testCreate()
    {
        run(function () { return 1; });
    }

    /** @depends testCreate */
    public function testAdd($cart)
    {
        add($cart);
    }

    /** @depends testCreate */
    public function testTakesNothing()
    {
        add();
    }
}
