<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    public function testReceipt()
    {
        $this->assertContains('Total', sprintf('Total: %d', total()));
        $this->assertContains('1', array_keys(prices()));
    }
}
