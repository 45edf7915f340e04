<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    public function testTotal()
    {
        $this->assertIsInt(total());
        $this->assertContainsOnlyString(names());
    }
}
