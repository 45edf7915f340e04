<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    private $bank;

    protected function setUp(): void
    {
        $this->bank = $this->createStub(Bank::class);
    }

    public function testPay()
    {
        $this->bank = $this->createMock(Bank::class);
        $this->bank->expects($this->once())->method('charge');
    }
}
