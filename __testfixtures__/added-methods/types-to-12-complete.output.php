<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    public function testPay($list)
    {
        $callback = $this->createMock(CartTestCallable::class);
        $again = $this->createMock(CartTestCallable::class);
        $bank = $this->getMockBuilder(CartTestBankWithRefund::class)
            ->onlyMethods(['charge', 'refund'])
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

class CartTestBankWithRefund extends Bank
{
    public function refund()
    {
    }
}

class CartTestCallable extends \stdClass
{
    public function __invoke()
    {
    }
}
