<?php

namespace App;

use App\Model\Group;
use PHPUnit\Framework\Attributes\CoversMethod;
use PHPUnit\Framework\Attributes\Small;
use PHPUnit\Framework\TestCase;

/**
 * Prose stays.
 */
#[Small]
#[CoversMethod(Cart::class, 'total')]
class CartTest extends TestCase
{
    /**
     * @param int $unused
     */
    #[\PHPUnit\Framework\Attributes\Group('money')]
    public function testTotal($unused = 0)
    {
        $this->assertTrue(new Group());
    }
}
