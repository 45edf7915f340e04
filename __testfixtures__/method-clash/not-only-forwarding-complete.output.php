<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    public function testTotal()
    {
        $this->customAssertEquals(' 300', total());
    }

    public static function customAssertEquals($expected, $actual, string $message = ''): void
    {
        parent::assertEquals(trim($expected), $actual, $message);
    }
}
