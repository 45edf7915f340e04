<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    public function testPay($list)
    {
        $this->getMockBuilder(Bank::class)->setMethods(null)->getMock();
        $this->getMockBuilder(Bank::class)->setMethods([])->getMock();
        $this->getMockBuilder(Bank::class)->setMethods(['charge', 'magic'])->getMock();
        $this->getMockBuilder(Bank::class)->setMethods($list)->getMock();
        $route->setMethods(['GET']);
    }
}

class Bank
{
    public function charge() {}
}
