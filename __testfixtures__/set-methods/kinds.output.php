<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    public function testPay($list)
    {
        $this->getMockBuilder(Bank::class)->onlyMethods([])->getMock();
        $this->createMock(Bank::class);
        $this->getMockBuilder(Bank::class)->onlyMethods(['charge'])->addMethods(['magic'])->getMock();
        $this->getMockBuilder(Bank::class)->setMethods($list)->getMock();
        $route->setMethods(['GET']);
    }
}

class Bank
{
    public function charge() {}
}
