<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    public function testPay($list)
    {
        $callback = $this->getMockBuilder(\stdClass::class)->addMethods(['__invoke'])->getMock();
        $again = $this->createPartialMock(\stdClass::class, ['__invoke']);
        $bank = $this->getMockBuilder(Bank::class)
            ->onlyMethods(['charge'])
            ->addMethods(['refund'])
            ->getMock();
        $generator->addMethods(['refund']);
    }
}

class Bank
{
    public function charge($amount, $currency = "EUR") {}

    public function rate(): float {}

    public function close(): void {}
}
