<?php

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    public function testLoad()
    {
        Cache::$enabled = false;
        $this->assertNull(Cart::load('nowhere'));
        if ($this->cleanUp()) {
        }
    }
}
