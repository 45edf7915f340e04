<?php

namespace App;

use PHPUnit\Framework\Attributes\Group;
use PHPUnit\Framework\Attributes\RequiresPhp;
use PHPUnit\Framework\Attributes\Test;
use PHPUnit\Framework\Attributes\TestWith;
use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    #[Test]
    #[Group('checkout')]
    #[RequiresPhp('>= 8.1.0')]
    #[TestWith([1, 'a'])]
    #[TestWith([2.0, null])]
    public function it_adds($amount, $note)
    {
        $this->assertTrue(add($amount, $note));
    }
}
