<?php

namespace Shop;

use PHPUnit\Framework\AssertionFailedError as PHPUnit_Framework_AssertionFailedError;

class CartTest extends \PHPUnit\Framework\TestCase
{
    public function testFails()
    {
        $this->assertNotEquals(new AssertionFailedError(), new PHPUnit_Framework_AssertionFailedError());
    }
}
