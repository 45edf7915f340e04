<?php

namespace Bakery\Tests;

use Bakery\Oven;
use PHPUnit\Framework\TestCase;

/** @coversDefaultClass \Bakery\Oven */
class OvenTest extends TestCase
{
    /**
     * @covers ::heat
     * @uses \Bakery\Oven::heat
     */
    public function testHeat()
    {
        $this->assertSame('heat', (new Oven())->heat());
    }

    /**
     * @covers ::bake
     * @uses \Bakery\Oven::heat
     */
    public function testBake()
    {
        $this->assertSame('bake', (new Oven())->bake());
    }

    /**
     * @covers ::cool
     * @uses \Bakery\Oven::heat
     */
    public function testCool()
    {
        $this->assertSame('cool', (new Oven())->cool());
    }

    /**
     * @covers ::open
     * @uses \Bakery\Oven::heat
     */
    public function testOpen()
    {
        $this->assertSame('open', (new Oven())->open());
    }

    /**
     * @covers ::close
     * @uses \Bakery\Oven::heat
     */
    public function testClose()
    {
        $this->assertSame('close', (new Oven())->close());
    }
}
