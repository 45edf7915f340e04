<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    public function testItems()
    {
        $this->assertArraySubset(['tea' => 1], items());
    }
}
