<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    public $currency = 'EUR';

    public function testCart()
    {
        $this->assertSame('EUR', $this->currency);
        $this->assertTrue(property_exists(Cart::class, 'items'));
        $this->assertThat(summary(), $this->logicalNot($this->matches('%d items')));
        $this->assertArraySubset(['tea' => 300], prices());
    }
}
