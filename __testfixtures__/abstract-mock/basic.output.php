<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    public function testPay()
    {
        $bank = $this->getMockBuilder(Bank::class)
            ->onlyMethods(['charge'])
            ->getMock();
    }
}

abstract class Bank
{
    abstract public function charge();

    public function name() {}
}
