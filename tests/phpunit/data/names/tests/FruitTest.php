<?php

namespace Orchard\Tests;

use PHPUnit\Framework\TestCase;

abstract class FruitTest extends TestCase
{
    public function testIsRipe()
    {
        $this->assertTrue(«true¦false»);
    }
}
