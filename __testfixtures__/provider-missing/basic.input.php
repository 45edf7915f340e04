<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    /** @dataProvider amount */
    public function testTotal($amount)
    {
        $this->assertIsInt($amount);
    }

    public static function amounts()
    {
        return [[1], [2]];
    }
}
