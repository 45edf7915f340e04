<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    public function testPay()
    {
        $bank = $this->createMock([Bank::class, \Countable::class]);
        $this->expectExceptionMessage('Mock_Bank');
    }
}
