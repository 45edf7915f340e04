<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    public function testLater()
    {
        $this->markTestIncomplete();
    }

    /** @doesNotPerformAssertions */
    public function testLoads()
    {
    }
}
