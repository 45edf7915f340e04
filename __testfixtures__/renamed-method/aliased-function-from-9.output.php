<?php

use PHPUnit\Framework\TestCase;

use function PHPUnit\Framework\assertFileDoesNotExist as assertMissing;

class CartTest extends TestCase
{
    public function testClean()
    {
        assertMissing('cart.lock');
    }
}
