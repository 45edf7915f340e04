<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    public function testPay()
    {
        $bank = $this->createStub(Bank::class);
        $bank->expects($this->once())->method('charge');
    }
}
