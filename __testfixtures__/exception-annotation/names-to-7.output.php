<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    public function testPattern()
    {
        $this->expectException(\Exception::class);
        $this->expectExceptionMessageRegExp('/a/');

        pay();
    }
}
