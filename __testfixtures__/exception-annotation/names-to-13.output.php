<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    public function testMessage()
    {
        $this->expectException(\Exception::class);
        $this->expectExceptionMessageIsOrContains('declined');

        pay();
    }
}
