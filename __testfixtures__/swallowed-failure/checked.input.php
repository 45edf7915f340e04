<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    public function testNarrowCatch()
    {
        try {
            pay();
            $this->fail();
        } catch (\LogicException $e) {
        }
    }

    public function testInspects()
    {
        try {
            pay();
            $this->fail();
        } catch (\Exception $e) {
            $this->assertSame('declined', $e->getMessage());
        }
    }
}
