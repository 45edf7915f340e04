<?php

namespace Shop;

class CartTest extends \PHPUnit\Framework\TestCase
{
    public function testFails()
    {
        $this->assertNotEquals(new AssertionFailedError(), new \PHPUnit\Framework\AssertionFailedError());
    }
}
