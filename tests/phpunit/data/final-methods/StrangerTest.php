<?php

namespace Pantry;

use PHPUnit\Framework\TestCase;

class StrangerTest extends TestCase
{
    public function testFromOutside()
    {
        Base::assertIsList('«a, b¦a»');
    }

    public function testArrayAsMessage()
    {
        $this->assertTrue(«true¦false», ['why']);
    }
}
