<?php

namespace Pantry;

use PHPUnit\Framework\TestCase;

class InstanceTest extends TestCase
{
    public function testOwnClass()
    {
        $this->assertInstanceOf(«self¦Base»::class, new static());
    }

    public function testReboundClosure()
    {
        $make = function () {
            return new static();
        };
        $this->assertCount(«0¦1», $make->call(new class extends \ArrayObject {}));
    }

    public function testAnonymousClass()
    {
        $this->assertInstanceOf(«TestCase¦Base»::class, new class extends TestCase {});
    }
}
