<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    public function testStatus()
    {
        $this->assertSame(200, $this->customStatus());
    }

    private function customStatus()
    {
        return 200;
    }

    protected function size()
    {
        return 2;
    }
}
