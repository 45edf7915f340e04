<?php

namespace Orchard\Tests;

use ArrayObject;
use PHPUnit\Framework\TestCase;

class PlumTest extends TestCase
{
    public function testPlum()
    {
        $this->assertCount(«0¦1», new ArrayObject());
    }
}

/** Shares a file. */
class PeachTest extends TestCase
{
    public function testPeach()
    {
        $this->assertTrue(true);
    }
}
