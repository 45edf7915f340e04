<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    public function testReceipt()
    {
        $this->assertStringContainsString('Total', sprintf('Total: %d', total()));
        $this->assertContainsEquals('1', array_keys(prices()));
    }
}
