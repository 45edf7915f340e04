<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    /* @expectedException \LogicException */
    public function testCheckout()
    {
        (new Cart())->checkout();
    }

    /** @dataprovider amounts */
    public function testTotal()
    {
        $this->assertSame(0, (new Cart())->total());
    }
}
