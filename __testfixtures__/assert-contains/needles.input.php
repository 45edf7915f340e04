<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    public function testHandedOver($item)
    {
        $cart = cart()->add($item);
        $this->assertContains($item, array_values($cart));
    }

    public function testAmongScalars($status)
    {
        $this->assertContains($status, [200, 404]);
    }

    public function testUnknown($item)
    {
        $this->assertContains($item, array_values(cart()));
    }
}
