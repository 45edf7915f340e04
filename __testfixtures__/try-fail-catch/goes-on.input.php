<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    public function testGoesOn()
    {
        try {
            pay();
            $this->fail();
        } catch (\LogicException $e) {
        }
        $this->assertTrue(isOpen());
    }

    public function testInspects()
    {
        try {
            pay();
            $this->fail();
        } catch (\LogicException $e) {
            $this->assertNull($e->getPrevious());
        }
    }
}
