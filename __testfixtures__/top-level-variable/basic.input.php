<?php

use PHPUnit\Framework\TestCase;

$rates = ['EUR' => 1];
$unread = 2;

class CartTest extends TestCase
{
    public function testRate()
    {
        global $rates;
        $this->assertSame(1, $rates['EUR']);
    }
}
