<?php

namespace Orchard\Tests\Trees;

use Orchard\Tests\{FruitTest, Fakes\SmokeTest as Smoke};
use Orchard\Tests\Fakes\FrozenTest;

require_once __DIR__ . '/../FruitTest.php';

/** @see FruitTest */
class QuinceTest extends FruitTest
{
    public function testNamesAFake()
    {
        $this->assertInstanceOf('Orchard\\Tests\\Fakes\\SmokeTest', new Smoke());
    }

    public function testSerializesAFake()
    {
        $this->assertSame('O:30:"Orchard\Tests\Fakes\FrozenTest":0:{}', serialize(new FrozenTest()));
    }
}
