<?php

namespace App;

use PHPUnit\Framework\Attributes\Group;
use PHPUnit\Framework\TestCase;

#[Group('small')]
class CartTest extends TestCase
{
    public function testTotal()
    {
        pay(1);
    }
}
