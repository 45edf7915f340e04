<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    public function testTotal()
    {
        $this->assertInternalType('integer', total());
        $this->assertContainsOnly('string', names());
    }
}
