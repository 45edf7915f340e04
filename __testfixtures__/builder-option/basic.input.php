<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    public function testPay($list)
    {
        $bank = $this->getMockBuilder(Bank::class)
            ->disableOriginalConstructor()
            ->disableArgumentCloning()
            ->getMock();
    }
}

class Bank
{
    public function charge($amount, $currency = "EUR") {}

    public function rate(): float {}

    public function close(): void {}
}
