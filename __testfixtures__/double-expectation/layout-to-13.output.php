<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    public function testPay()
    {
        $bank = $this->createMock(Bank::class);
        $bank->method('name')
            ->willReturn('a');
        $bank->expects($this->atMost(PHP_INT_MAX))
            ->method('rate')
            ->with('EUR')
            ->willReturn(1);
        $bank
            ->expects($this->atMost(PHP_INT_MAX))
            ->method('open')
            ->with('ann');
        $bank->expects($this->atMost(PHP_INT_MAX))->method('charge')->with(1);
        $bank->expects($this->atMost(PHP_INT_MAX))
            ->method('describe')
            ->with('a rather long description of a payment')
            ->willReturn('a long answer');
    }
}
