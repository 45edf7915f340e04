<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    public function testReceipt()
    {
        $this->assertRegExp('/^Total/', receipt());
        self::assertFileNotExists($this->getName(false));
    }
}
