<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    private $bank;

    protected function setUp(): void
    {
        $this->bank = $this->createMock(Bank::class);
    }

    public function testPay()
    {
        $this->bank->expects($this->once())->method('charge');
    }

    public function testTotal()
    {
        $prices = $this->createMock(Prices::class);
        $this->assertSame(0, (new Cart($this->bank, $prices))->total());
    }
}
