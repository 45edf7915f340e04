<?php

namespace App;

use PHPUnit\Framework\Attributes\Group;
use PHPUnit\Framework\Attributes\RequiresPhp;
use PHPUnit\Framework\TestCase;

#[Group('small')]
class CartTest extends TestCase
{
    #[RequiresPhp('>= 8.1')]
    public function testTotal()
    {
        pay(1);
    }
}
