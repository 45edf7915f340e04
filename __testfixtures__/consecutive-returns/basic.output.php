<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    public function testPay()
    {
        $bank = $this->createMock(Bank::class);
        $bank->expects($this->exactly(3))->method('charge')->willReturnOnConsecutiveCalls(1, 2, null);
    }
}
