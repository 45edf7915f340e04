<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    public $currency = 'EUR';

    public function testCart()
    {
        $this->assertAttributeSame('EUR', 'currency', $this);
        $this->assertClassHasAttribute('items', Cart::class);
        $this->assertStringNotMatchesFormat('%d items', summary());
        $this->assertArraySubset(['tea' => 300], prices());
    }
}
