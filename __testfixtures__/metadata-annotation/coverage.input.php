<?php

namespace App;

use App\Model\Group;
use PHPUnit\Framework\TestCase;

/**
 * Prose stays.
 *
 * @coversDefaultClass \App\Cart
 * @small
 */
class CartTest extends TestCase
{
    /**
     * @covers ::total
     * @group money
     * @param int $unused
     */
    public function testTotal($unused = 0)
    {
        $this->assertTrue(new Group());
    }
}
