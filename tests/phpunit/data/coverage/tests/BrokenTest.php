<?php

namespace Bakery\Tests;

use Bakery\Bowl;
use Bakery\Scale;
use Bakery\Spoon;
use PHPUnit\Framework\TestCase;

class BrokenTest extends TestCase
{
    /** @covers \Bakery\Bowl */
    public function testMix()
    {
        $this->assertSame('mix', (new Bowl())->mix());
    }

    /** @covers \Bakery\Scale::zero */
    public function testTare()
    {
        $this->assertSame('tare', (new Scale())->tare());
    }

    /**
     * @covers \Bakery\Gone
     * @covers \Bakery\Tool
     */
    public function testRun()
    {
        $this->assertSame('run', (new Spoon())->run());
    }
}
