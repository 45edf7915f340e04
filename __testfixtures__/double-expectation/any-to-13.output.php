<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    public function testPay()
    {
        $bank = $this->createMock(Bank::class);
        $bank->method('name')->willReturn('a');
        $bank->expects($this->once())->method('charge')->with(1);
        $bank->expects($this->once())->method('charge')->with(2);
    }
}
