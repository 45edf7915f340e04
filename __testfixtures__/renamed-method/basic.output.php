<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    public function testReceipt()
    {
        $this->assertMatchesRegularExpression('/^Total/', receipt());
        self::assertFileDoesNotExist($this->name());
    }
}
