<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    /** @dataProvider fromFile */
    public function testTotal($net)
    {
        pay($net);
    }

    /** @dataProvider none */
    public function testNothing($net)
    {
        pay($net);
    }

    public static function fromFile()
    {
        return require 'amounts.php';
    }

    public static function none()
    {
        return [];
    }
}
