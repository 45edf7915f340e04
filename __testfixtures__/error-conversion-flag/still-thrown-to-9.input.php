<?php

class CartTest extends PHPUnit\Framework\TestCase
{
    public function testLoad()
    {
        PHPUnit\Framework\Error\Notice::$enabled = false;
        $this->assertNull(Cart::load('nowhere'));
    }
}
