<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    public function testPay()
    {
        $bank = $this->getMockBuilder(Bank::class)->onlyMethods(['charge'])->getMock();
    }
}

class Bank
{
    public function charge() {}
}
