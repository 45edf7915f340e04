<?php

namespace Bakery\Tests;

use Bakery\Tray;
use Bakery\Uncounted;
use PHPUnit\Framework\TestCase;

/**
 * @covers \Bakery\Tray::slide
 * @covers \Bakery\Tray::grease
 * @covers \Bakery\Tray::fill
 */
class TrayTest extends TestCase
{
    public function testSlide()
    {
        $this->assertSame('slide', (new Tray())->slide());
    }

    public function testGrease()
    {
        $this->assertSame('grease', (new Tray())->grease());
    }

    public function testFill()
    {
        $this->assertSame('fill', (new Tray())->fill());
    }

    public function testRun()
    {
        $this->assertSame('run', (new Uncounted())->run());
    }
}
