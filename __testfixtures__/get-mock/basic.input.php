<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    public function testPay()
    {
        $bank = $this->getMock(Bank::class, ['charge'], [], '', false);
    }
}
