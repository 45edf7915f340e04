<?php

namespace App;

use PHPUnit\Framework\Attributes\Small;
use PHPUnit\Framework\TestCase;

#[Small]
class CartTest extends TestCase
{
    public function testTotal()
    {
        pay(1);
    }
}
