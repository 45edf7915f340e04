<?php

namespace App;

use PHPUnit\Framework\MockObject\Stub\ReturnValueMap;
use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    public function testPay($list)
    {
        $bank = $this->createMock(Bank::class);
        $bank->method('charge')->will(new ReturnValueMap([[5, true]]));
    }
}

class Bank
{
    public function charge($amount, $currency = "EUR") {}

    public function rate(): float {}

    public function close(): void {}
}
