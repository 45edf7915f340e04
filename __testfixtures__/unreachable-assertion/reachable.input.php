<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    public function testInside()
    {
        $this->expectException(\LogicException::class);
        $this->assertSame(0, pay());
    }

    public function testFinally()
    {
        $this->expectException(\LogicException::class);
        try {
            pay();
        } finally {
            $this->assertTrue($paid);
        }
    }
}
