<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    public function testGuards($class, $message)
    {
        if ($class !== null) {
            $this->expectException($class);
            if ($message !== null && $message !== '') {
                $this->expectExceptionMessage($message);
            }
        }
        pay();
    }

    public function testWithoutBraces($fails)
    {
        if ($fails) {
            $this->expectException('Exception'); /* why */
            $this->expectExceptionMessageMatches('/a/');
        }
        pay();
    }

    public function testEmptyMessage()
    {
        $this->expectException('Exception');
        $this->expectExceptionCode(0);
        $other->setExpectedException('Exception');
    }
}
