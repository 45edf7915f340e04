<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    public function testMessage()
    {
        $this->assertSame('Empty', \PHPUnit\Framework\TestFailure::exceptionToString(failure()));
    }
}
