<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    /** @dataProvider amounts */
    public function testTotal($net, $gross)
    {
        $this->assertSame($gross, withTax($net));
    }

    public static function amounts()
    {
        return [[100, 119], ['net' => 0, 'gross' => 0]];
    }
}
