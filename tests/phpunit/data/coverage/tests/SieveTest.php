<?php

namespace Bakery\Tests;

use Bakery\Sieve;
use Bakery\Whisk;
use PHPUnit\Framework\TestCase;

class SieveTest extends TestCase
{
    /**
     * @covers \Bakery\Sieve
     * @uses \Bakery\Whisk
     */
    public function testShake()
    {
        $this->assertSame('shake', (new Sieve())->shake());
    }

    /** @covers \Bakery\Whisk */
    public function testBeat()
    {
        $this->assertSame('beat', (new Whisk())->beat());
    }
}
