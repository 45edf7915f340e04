<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    /** @dataProvider amounts */
    public function testTotal($amount)
    {
        $this->assertIsInt($amount);
    }

    public static function amounts()
    {
        return [[self::cents(1)]];
    }

    private static function cents($euros)
    {
        return $euros * 100;
    }
}
