<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    public function testPay()
    {
        $bank = $this->createMock(Bank::class);
        $bank->expects($this->any())
            ->method('name')
            ->willReturn('a');
        $bank->method('rate')
            ->with('EUR')
            ->willReturn(1);
        $bank
            ->method('open')
            ->with('ann');
        $bank->method('charge')->with(1);
        $bank->method('describe')->with('a rather long description of a payment')->willReturn('a long answer');
    }
}
