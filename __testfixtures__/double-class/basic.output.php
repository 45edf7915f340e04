<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    public function testPay()
    {
        $bank = $this->createMockForIntersectionOfInterfaces([Bank::class, \Countable::class]);
        $this->expectExceptionMessage('Mock_Bank');
    }
}
