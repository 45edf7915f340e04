<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    /** @dataProvider rows */
    public function testAdd($product)
    {
        add($product);
    }

    public static function rows()
    {
        if (!class_exists('Product')) {
            return [[]];
        }
        return [['tea']];
    }
}
