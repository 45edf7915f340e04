<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    public function testKeys()
    {
        $this->assertEqualsCanonicalizing(['jam', 'tea'], array_unique(names()));
        $this->assertEqualsCanonicalizing(['jam', 'tea'], names());
        $this->assertEqualsCanonicalizing(['tea' => 300], prices());
        $this->assertNotEqualsCanonicalizing(array_filter(names()), prices());
    }

    public function testNewClosure()
    {
        $this->assertEquals([function () {}], listeners());
    }

    public function testSameClosure()
    {
        $listener = function () {};
        listen($listener);
        $this->assertEquals([$listener], listeners());
    }
}
