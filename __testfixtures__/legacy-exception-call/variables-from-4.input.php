<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    public function testGuards($class, $message)
    {
        $this->setExpectedException($class, $message);
        pay();
    }

    public function testWithoutBraces($fails)
    {
        if ($fails)
            $this->setExpectedExceptionRegExp('Exception', /* why */ '/a/');
        pay();
    }

    public function testEmptyMessage()
    {
        $this->setExpectedException('Exception', '', 0);
        $other->setExpectedException('Exception');
    }
}
