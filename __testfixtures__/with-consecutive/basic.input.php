<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    public function testPay()
    {
        $bank = $this->createMock(Bank::class);
        $bank->expects($this->exactly(2))->method('charge')->withConsecutive([10], [20]);
    }
}
