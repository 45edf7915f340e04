<?php

namespace Orchard\Everything;

use PHPUnit\Framework\TestCase;

class BasketTest extends TestCase
{
    public function testBasket()
    {
        $this->assertIsObject(new Basket());
    }
}
