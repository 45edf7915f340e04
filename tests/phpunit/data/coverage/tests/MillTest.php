<?php

namespace Bakery\Tests;

use Bakery\Mill;
use PHPUnit\Framework\TestCase;

class MillTest extends TestCase
{
    /** @covers \Bakery\Mill::grind */
    public function testGrind()
    {
        $this->assertSame('grind', (new Mill())->grind());
    }

    public function testSift()
    {
        $this->assertSame('sift', (new Mill())->sift());
    }
}
