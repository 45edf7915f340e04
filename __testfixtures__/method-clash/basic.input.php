<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    public function expectException($class)
    {
        if (is_callable('parent::expectException')) {
            return parent::expectException($class);
        }

        $this->setExpectedException($class);
    }

    public function testStatus()
    {
        $this->assertSame(200, $this->status());
    }

    private function status()
    {
        return 200;
    }

    protected function size()
    {
        return 2;
    }
}
