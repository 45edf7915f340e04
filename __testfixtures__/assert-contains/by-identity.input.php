<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    public function testStrict()
    {
        $this->assertNotContains('1', [1], 'why', false, true, true);
    }
}
