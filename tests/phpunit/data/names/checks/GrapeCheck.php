<?php

namespace Orchard\Checks;

use PHPUnit\Framework\TestCase;

class VineTest extends TestCase
{
    public function testGrape()
    {
        $this->assertSame(self::class, VineTest::class);
    }
}
