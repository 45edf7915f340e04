<?php

namespace Bakery\Tests;

use Bakery\Scale;
use Bakery\Uncounted;
use PHPUnit\Framework\TestCase;

/** @coversNothing */
class ScaleTest extends TestCase
{
    /** @covers \Bakery\Scale::weigh */
    public function testWeigh()
    {
        $this->assertSame('weigh', (new Scale())->weigh());
    }

    public function testRun()
    {
        $this->assertSame('run', (new Uncounted())->run());
    }
}
