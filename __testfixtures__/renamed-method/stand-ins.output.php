<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    public static function assertFileDoesNotExist($path, $message = '')
    {
        parent::assertFileDoesNotExist($path, $message);
    }

    public function testBoth()
    {
        if (method_exists($this, 'assertRegExp')) {
            $this->assertRegExp('/a/', 'a');
        }
    }
}
