<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    public function testPay()
    {
        $bank->method('charge')->withConsecutive($this->equalTo(10), $this->equalTo(20));
    }
}
