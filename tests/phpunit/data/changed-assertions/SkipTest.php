<?php

namespace Pantry;

use PHPUnit\Framework\TestCase;

class SkipTest extends TestCase
{
    private $shelf;

    protected function setUp(): void
    {
        if (!extension_loaded('pantry')) {
            $this->markTestSkipped('no pantry');
        }
        $this->shelf = new Shelf();
    }

    protected function tearDown(): void
    {
        $this->shelf->jars();
    }

    public function testSkips()
    {
        $this->assertNotNull($this->shelf);
    }
}
