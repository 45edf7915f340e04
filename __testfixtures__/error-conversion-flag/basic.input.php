<?php

use PHPUnit\Framework\Error\Notice;
use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    protected function tearDown(): void
    {
        Notice::$enabled = true;
    }

    public function testLoad()
    {
        $wasEnabled = Notice::$enabled;
        Notice::$enabled = false;
        Cache::$enabled = false;
        $this->assertNull(Cart::load('nowhere'));
        if ($this->cleanUp()) Notice::$enabled = $wasEnabled;
    }
}
