<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    public function testPay($list)
    {
        $this->getMockBuilder(Bank::class)->enableArgumentCloning()->getMock();
        $this->getMockBuilder(Unseen::class)->disableAutoload()->getMock();
        $this->createTestProxy(Bank::class);
    }
}

class Bank
{
    public function charge($amount, $currency = "EUR") {}

    public function rate(): float {}

    public function close(): void {}
}
