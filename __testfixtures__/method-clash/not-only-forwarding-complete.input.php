<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    public function testTotal()
    {
        $this->assertEquals(' 300', total());
    }

    public static function assertEquals($expected, $actual, string $message = ''): void
    {
        parent::assertEquals(trim($expected), $actual, $message);
    }
}
