<?php

namespace Pantry;

use PHPUnit\Framework\TestCase;

class InstanceTest extends TestCase
{
    public function testOwnClass()
    {
        $this->assertInstanceOf(«self¦Base»::class, new static());
    }

    public function testAnonymousClass()
    {
        $this->assertInstanceOf(«TestCase¦Base»::class, new class extends TestCase {});
    }
}
