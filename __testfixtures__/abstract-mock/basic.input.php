<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    public function testPay()
    {
        $bank = $this->getMockForAbstractClass(Bank::class);
    }
}

abstract class Bank
{
    abstract public function charge();

    public function name() {}
}
