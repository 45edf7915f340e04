<?php

namespace Pantry;

use PHPUnit\Framework\TestCase;

class StrangerTest extends TestCase
{
    public function testFromOutside()
    {
        Base::assertIsList('«a, b¦a»');
    }
}
