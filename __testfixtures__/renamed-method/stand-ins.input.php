<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    public static function assertFileDoesNotExist($path, $message = '')
    {
        self::assertFileNotExists($path, $message);
    }

    public function testBoth()
    {
        if (method_exists($this, 'assertRegExp')) {
            $this->assertRegExp('/a/', 'a');
        }
    }
}
