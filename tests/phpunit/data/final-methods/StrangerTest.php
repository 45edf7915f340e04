<?php

namespace Pantry;

use PHPUnit\Framework\TestCase;

class StrangerTest extends TestCase
{
    public function testFromOutside()
    {
        Base::assertIsList('«a, b¦a»');
    }

    public function testRoundedFloats()
    {
        $this->assertEquals([0.3], [0.1 + «0.2¦0.2001»], 'why');
    }

    public function testArrayAsMessage()
    {
        $this->assertTrue(«true¦false», ['why']);
    }
}
